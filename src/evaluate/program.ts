import type { LibraryLoad } from '../model/evaluation.ts'
import { loadedUrls, type Syntax, topLevel } from './statements.ts'

// The playground runs this file in the browser.

export function quotedUrl(file: string): string {
  return `"${file.replace(/["#%:?\\]/g, encodeURIComponent)}"`
}

/** Splits code after its last statement that matches. */
export function splitAfter(code: string, syntax: Syntax, matches: (statement: string) => boolean): [string, string] {
  const end = topLevel(code, syntax).findLast(({ start, end }) => matches(code.slice(start, end)))?.end ?? 0
  return [code.slice(0, end), code.slice(end)]
}

export function isModuleRule(statement: string): boolean {
  return /^@(use|forward)\b/.test(statement)
}

/** A prelude's `@use` rules, which must come before all else, and its other code. */
export function splitPrelude(prelude = ''): [string, string] {
  const code = prelude.trim()
  const ended = code && !/[;}]$/.test(code) ? `${code}\n;` : code
  return splitAfter(ended, 'scss', isModuleRule)
}

/** A prelude's own variables and functions reach a library only through `@import`. */
export function loadsAfter(prelude: string | undefined, loads: LibraryLoad[]): LibraryLoad[] {
  const [rules, rest] = splitPrelude(prelude)
  const statements = topLevel(rest, 'scss').map(({ start, end }) => rest.slice(start, end))
  const configures = topLevel(rules, 'scss').some(
    ({ start, end }) => loadedUrls(rules.slice(start, end)).length > 0 && /\bwith\s*\(/.test(rules.slice(start, end)),
  )
  const sharesGlobals =
    !configures && statements.some((statement) => /^(\$|@(function|mixin|import)\b)/.test(statement))
  return sharesGlobals ? loads.map(({ file }) => ({ rule: 'import', file })) : loads
}

/** The Sass that makes the library's stylesheet. */
export function libraryProgram(prelude: string | undefined, loads: LibraryLoad[]): string {
  const [rules, rest] = splitPrelude(prelude)
  const uses = loads.filter(({ rule }) => rule === 'use').map(({ file }) => `@use ${quotedUrl(file)} as *;`)
  const imports = loads.filter(({ rule }) => rule === 'import').map(({ file }) => `@import ${quotedUrl(file)};`)
  return `${[rules, ...uses, rest.trim(), ...imports].filter(Boolean).join('\n')}\n`
}
