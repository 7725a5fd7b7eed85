import type { SourceFile } from '../model/reading.ts'

const TEST = /(^|\/)(_*tests?_*|specs?|_*fixtures_*)\/|[.](test|spec)\.s[ac]ss$/i
const VENDOR = /(^|\/)_?(vendors?|vendored|third[-_]?party|bower_components|node_modules)\//i

/** Whose code a file is. Where no file would be left to the library, the folders' names mean something else. */
export function rolesOf(files: string[]): SourceFile['role'][] {
  const roles = files.map((file) => (TEST.test(file) ? 'test' : VENDOR.test(file) ? 'vendor' : 'library'))
  return roles.includes('library') ? roles : roles.map(() => 'library')
}
