import type { LibraryLoad } from '../model/evaluation.ts'
import { configures } from '../sass/loads.ts'
import { statementsIn } from '../sass/parse-tolerant.ts'
import { isAtRule, isCallable, type Statement } from '../sass/statement.ts'
import type { Syntax } from '../sass/syntax.ts'

// The playground runs this file in the browser.

export function quotedUrl(file: string): string {
  return `"${file.replace(/["#%:?\\]/g, encodeURIComponent)}"`
}

/** Splits code after its last statement that matches. */
export function splitAfter(code: string, syntax: Syntax, matches: (statement: Statement) => boolean): [string, string] {
  const end = statementsIn(code, syntax).findLast(matches)?.end ?? 0
  return [code.slice(0, end), code.slice(end)]
}

export function isModuleRule(statement: Statement): boolean {
  return isAtRule(statement, 'use', 'forward')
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
  const definesGlobals = (statement: Statement): boolean =>
    (statement.type === 'variable' && !statement.namespace) || isCallable(statement) || isAtRule(statement, 'import')
  const sharesGlobals = !statementsIn(rules, 'scss').some(configures) && statementsIn(rest, 'scss').some(definesGlobals)
  return sharesGlobals ? loads.map((load) => ({ ...load, rule: 'import' })) : loads
}

/** The Sass that makes the library's stylesheet. */
export function stylesheetProgram(prelude: string | undefined, loads: LibraryLoad[]): string {
  return libraryProgram(prelude, loads) + loads.map(({ include }) => (include ? `@include ${include};\n` : '')).join('')
}

/** The Sass that loads the library. */
export function libraryProgram(prelude: string | undefined, loads: LibraryLoad[]): string {
  const [rules, rest] = splitPrelude(prelude)
  const uses = loads.filter(({ rule }) => rule === 'use').map(({ file }) => `@use ${quotedUrl(file)} as *;`)
  const imports = loads.filter(({ rule }) => rule === 'import').map(({ file }) => `@import ${quotedUrl(file)};`)
  return `${[rules, ...uses, rest.trim(), ...imports].filter(Boolean).join('\n')}\n`
}

/** Where one compile has several parts, each opens with a note, and in the CSS with a separator. */
export const NOTE_START = '@if sassfolio-note("next")'
export const SEPARATOR = '@sassfolio-next;'
