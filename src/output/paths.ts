import { RESERVED_PREFIX } from '../support/site-records.ts'

/** Whether a path stays inside the output folder, and out of `.git` and our records, on every platform. */
export function isSitePath(sitePath: string): boolean {
  return sitePath.split('/').every((name) => {
    // Windows drops the dots and spaces at the end of a name.
    const plain = name.replace(/[. ]+$/, '').toLowerCase()
    return plain !== '' && plain !== '.git' && !plain.startsWith(RESERVED_PREFIX) && !/[\\:\0]/.test(name)
  })
}

/** The same text for two paths that macOS or Windows would take for one file. */
export function foldCase(sitePath: string): string {
  return sitePath.normalize('NFC').toLowerCase()
}

/** `a/b/c.html` lies in `a` and `a/b`. */
export function foldersOf(sitePath: string): string[] {
  const names = sitePath.split('/')
  return names.slice(1).map((_, index) => names.slice(0, index + 1).join('/'))
}
