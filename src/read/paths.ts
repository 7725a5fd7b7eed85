/** The same in every locale. */
export function byCodePoint(a: string, b: string): number {
  return a < b ? -1 : Number(a > b)
}

export const SASS_EXTENSION = /\.s[ac]ss$/i

/** `forms/_input.scss` is loaded as `forms/input`, and `forms/_index.scss` as `forms`. */
export function loadName(file: string): string {
  return file
    .replace(SASS_EXTENSION, '')
    .replace(/(^|\/)_([^/]*)$/, '$1$2')
    .replace(/(^|\/)index$/, '')
}

/** The stylesheets beside the Sass that KSS would read too. */
export const OTHER_STYLESHEET = /\.(css|less|styl|stylus)$/i

const IMPORT_ONLY = /\.import(?=\.s[ac]ss$)/i

export function isImportOnly(file: string): boolean {
  return IMPORT_ONLY.test(file)
}

/** What users write to load a file, from the source folder. */
export function moduleName(file: string): string {
  return loadName(file.replace(IMPORT_ONLY, ''))
}
