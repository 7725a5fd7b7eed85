import path from 'node:path'
import { searchPathsFor } from '../compiler/paths.ts'
import type { UserCode } from '../diff/usage/index.ts'
import type { Diagnostic } from '../model/diagnostic.ts'
import type { Options } from '../model/options.ts'
import { findFiles } from '../read/find-files.ts'
import { loadText } from '../read/load-text.ts'
import { contains } from '../support/paths.ts'
import { UserError } from '../support/user-error.ts'

/** The Sass files that `usage` names, as absolute paths. */
export function findUserFiles(usage: string[], options: Options): { root: string; files: string[] } {
  try {
    const { root, files } = findFiles({ ...options, src: usage, exclude: [] })
    return { root, files: files.map((file) => path.join(root, file)) }
  } catch (error) {
    if (!(error instanceof UserError) || error.status !== 2) throw error
    throw new UserError({ ...error.diagnostic, remedy: 'After `--usage`, name the folder of your own Sass.' }, 2)
  }
}

/** Reads them, except the library's own, where that lies in a folder among them. */
export function readUserCode(
  { root, files }: { root: string; files: string[] },
  roots: string[],
  options: Options,
): { code: UserCode; diagnostics: Diagnostic[] } {
  const inside = roots.filter((each) => !contains(each, root))
  const loaded = files
    .filter((file) => !inside.some((each) => contains(each, file)))
    .map((file) => ({ file, ...loadText(file, file) }))
  const texts = new Map(loaded.flatMap(({ file, text }) => (text === undefined ? [] : [[file, text] as const])))
  const searchPaths = searchPathsFor(root, options, { entries: [] })
  return {
    code: { texts, searchPaths, projectRoot: options.projectRoot, libraryRoots: roots },
    diagnostics: loaded
      .flatMap(({ diagnostics }) => diagnostics)
      .map((each) => ({
        ...each,
        severity: 'warning',
        file: each.file && path.relative(options.projectRoot, each.file),
      })),
  }
}
