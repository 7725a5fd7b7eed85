import { readFileSync, writeFileSync } from 'node:fs'
import path from 'node:path'
import { isatty } from 'node:tty'
import type { ProjectOptions } from '../api/types.ts'
import { createTemporaryFolder } from '../support/temporary-folder.ts'
import { usageError } from './flags.ts'

export const STDIN = '-'

/** Makes standard input the one source file, as SassDoc's `-` does. What it loads is looked for in the working folder. */
export function stdinSource(src: string[], loadPaths: string[] = []): ProjectOptions {
  if (src.length > 1)
    throw usageError('`-` cannot be given with another source.', 'Name the files, or pipe them all in.')
  const text = isatty(0) ? undefined : readFileSync(0)
  if (!text?.length) {
    throw usageError(
      '`-` reads Sass from standard input, which has none.',
      'Pipe a file in: `sassfolio - < main.scss`.',
    )
  }
  const file = path.join(createTemporaryFolder('stdin').path, 'stdin.scss')
  writeFileSync(file, text)
  return { src: file, entry: file, loadPaths: [...loadPaths, '.'], cache: false }
}
