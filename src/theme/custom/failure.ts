import { readFileSync } from 'node:fs'
import { stripVTControlCharacters } from 'node:util'
import { codeFrame } from '../../support/code-frame.ts'
import { firstFrameIn } from '../../support/stack.ts'
import { UserError } from '../../support/user-error.ts'
import type { Failure } from './messages.ts'

type Place = { file: string; line?: number }

/** Bundlers name the module that they cannot find and its importer, but give no line, or one of the compiled code. */
function missingImport(message: string, files: string[]): (Place & { cause: string }) | undefined {
  const specifier = /(?:Could not resolve|failed to resolve import) ["']([^"']+)["']/i.exec(message)?.[1]
  if (!specifier) return undefined
  for (const file of files.toReversed()) {
    const lines = readFileSync(file, 'utf8').split('\n')
    const index = lines.findIndex((text) => text.includes(`'${specifier}'`) || text.includes(`"${specifier}"`))
    if (index >= 0) return { file, line: index + 1, cause: `There is no file or package "${specifier}" to import.` }
  }
  return undefined
}

function placeOf({ file, line, stack = '' }: Failure, files: string[]): Place | undefined {
  const named = files.find((each) => each === file?.replace(/\?.*/, ''))
  return named && line
    ? { file: named, line }
    : (firstFrameIn(stack, (each) => files.includes(each)) ?? (named ? { file: named } : undefined))
}

/** Says where in the user's `files` a component failed. `fallback` is named where Astro gives no place. */
export function componentError(failure: Failure, files: string[], fallback?: string): UserError {
  const text = stripVTControlCharacters(failure.message)
  const missing = missingImport(text, files)
  const { file = fallback, line } = missing ?? placeOf(failure, files) ?? {}
  const cause = missing?.cause ?? text.replace(/^\[[\w:-]+\] /, '').split('\n')[0]
  return new UserError({
    code: 'component-failed',
    message: `A component failed: ${cause}`,
    remedy: 'Fix it, or take it out of the option `components`.',
    file,
    line,
    frame: file && line ? codeFrame(readFileSync(file, 'utf8'), line) : undefined,
  })
}
