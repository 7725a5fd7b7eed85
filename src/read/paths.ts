import path from 'node:path'

/** The way from `folder` to `location`, as stored paths are written. */
export function storedPath(folder: string, location: string): string {
  return path.relative(folder, location).split(path.sep).join('/')
}

export function isInside(folder: string, location: string): boolean {
  const way = path.relative(folder, location)
  return way !== '..' && !way.startsWith(`..${path.sep}`) && !path.isAbsolute(way)
}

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
