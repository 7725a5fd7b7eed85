import type { LibraryLoad } from '../../model/evaluation.ts'
import { loadedUrls, loadsIn, namespacesOf } from '../../sass/loads.ts'
import { statementsIn } from '../../sass/parse-tolerant.ts'
import { referencesIn } from '../../sass/references.ts'
import { Scanner } from '../../sass/scan.ts'
import { includes } from '../../sass/signature.ts'
import { descendants, isAtRule } from '../../sass/statement.ts'
import type { Syntax } from '../../sass/syntax.ts'
import { written } from '../../sass/term.ts'
import { isModuleRule, quotedUrl, splitAfter, splitPrelude } from '../program.ts'
import { exampleBody, withoutWrittenOutput } from './body.ts'

// The playground runs this file in the browser.

/** What an example can name without loading it. Files are relative to the source folder. */
export interface Scope {
  /** SCSS that comes before the library: `@use … with (…)`, or assignments. */
  prelude?: string
  entries: LibraryLoad[]
  /** Whether the entry points load under a namespace, because a file in `extraLoads` defines one of their names too. */
  hidesEntries: boolean
  /** The files whose members it names bare, where the entry points do not give them. */
  extraLoads: LibraryLoad[]
  /** Files by namespace. Any other namespace is one of Sass's own modules, or else the entry point. */
  namespaces: Record<string, string>
}

export interface Snippet {
  code: string
  syntax: Syntax
  scope: Scope
  /** Whether its code needs a style rule around it. */
  inRule?: boolean
  /** Takes the place of the scope's prelude if the example configures a module which that prelude loads. */
  fallbackPrelude?: string
}

/** Examples with one `header` can share a compile. The result of an expression comes as a `@debug` message. */
export interface ExampleProgram {
  syntax: Syntax
  header: string
  body: string
  /** The statements of the body up to its last `@import`. */
  imports: string[]
  /** How many lines of the example's code are in the header. */
  headerLines: number
  /** Whether it does nothing but configure and load the library. */
  onlyLoads: boolean
  /** Whether it shows the CSS of a file that it loads, with `meta.load-css()` or a later `@import`. */
  loadsStyles: boolean
}

export const BUILT_IN_MODULES = ['color', 'list', 'map', 'math', 'meta', 'selector', 'string']

const [BEGIN, END] = ['@sassfolio-begin', '@sassfolio-end']

/** Puts the library in an example's scope, unless `isLibrary` says that one of its own rules loads it. */
export function exampleProgram(snippet: Snippet, isLibrary: (url: string) => boolean): ExampleProgram {
  const { syntax, scope } = snippet
  const code = withoutWrittenOutput(snippet.code, syntax)
  const ended = (statement: string): string => (syntax === 'scss' ? `${statement};` : statement)
  const [uses, afterUses] = splitAfter(code, syntax, isModuleRule)
  const [imports, rest] = splitAfter(
    afterUses,
    syntax,
    (statement) => isAtRule(statement, 'import') && loadedUrls([statement], afterUses).length > 0,
  )
  const own = sourcesOf(uses + imports, syntax)
  const loadsItself = loadsIn(uses + imports, syntax).some(({ url }) => isLibrary(url))
  const loads = loadsItself ? [] : [...scope.entries, ...scope.extraLoads]
  const [preludeUses, preludeRest] = splitPrelude(scope.prelude).map((part) =>
    sourcesOf(part, 'scss').filter((statement) => !own.includes(statement)),
  )
  const declared = [...namespacesOf(uses, syntax), ...namespacesOf(scope.prelude ?? '', 'scss')]
  const namespaces = [...new Set(referencesIn(code, syntax).flatMap(({ namespace }) => namespace ?? []))]
    .filter((namespace) => !declared.includes(namespace) && (!loadsItself || BUILT_IN_MODULES.includes(namespace)))
    .sort()
  const as = (load: LibraryLoad, index: number): string =>
    scope.hidesEntries && scope.entries.includes(load) ? `sassfolio-${index}` : '*'

  const header = [
    ended('@use "sass:meta" as sassfolio-meta'),
    ...inSyntax(preludeUses ?? [], syntax),
    ...loads.flatMap((load, index) =>
      load.rule === 'use' ? ended(`@use ${quotedUrl(load.file)} as ${as(load, index)}`) : [],
    ),
    ...namespaces.map((namespace) => ended(`@use ${moduleUrl(namespace, scope)} as ${namespace}`)),
    uses && ended(uses),
    ...inSyntax(preludeRest ?? [], syntax),
    ...loads.flatMap((load) => (load.rule === 'import' ? ended(`@import ${quotedUrl(load.file)}`) : [])),
  ]
  const marked = sourcesOf(imports, syntax).map((statement) =>
    loadsIn(statement, syntax).length > 0 ? [END, statement, BEGIN].map(ended).join('\n') : statement,
  )
  const body = [
    ended(BEGIN),
    ...marked,
    exampleBody(rest, syntax, snippet.inRule),
    syntax === 'scss' && ';',
    ended(END),
  ]
  return {
    syntax,
    header: header.filter(Boolean).join('\n'),
    body: body.filter(Boolean).join('\n'),
    imports: sourcesOf(imports, syntax).map(ended),
    headerLines: (uses + imports).split('\n').length - 1,
    onlyLoads: loadsItself && sourcesOf(rest, syntax).length === 0,
    loadsStyles:
      loadsIn(rest, syntax).length > 0 ||
      descendants(statementsIn(rest, syntax)).some((each) => includes(each, 'load-css')),
  }
}

/** Splits compiled CSS into what an example wrote and what the library did. */
export function splitCss(css: string): { own: string; library: string } {
  const parts = css.split(/^@sassfolio-(?:begin|end);$/m).map((part) => part.trim())
  const every = (remainder: number): string =>
    parts.filter((part, index) => part && index % 2 === remainder).join('\n\n')
  return { own: every(1), library: every(0) }
}

function sourcesOf(code: string, syntax: Syntax): string[] {
  return statementsIn(code, syntax).map(({ start, end }) => code.slice(start, end))
}

function moduleUrl(namespace: string, { namespaces, entries }: Scope): string {
  if (Object.hasOwn(namespaces, namespace)) return quotedUrl(namespaces[namespace] ?? '')
  return BUILT_IN_MODULES.includes(namespace) ? `"sass:${namespace}"` : quotedUrl(entries.at(-1)?.file ?? namespace)
}

/** A statement without a block is the same in both syntaxes once it is on one line. */
function inSyntax(statements: string[], syntax: Syntax): string[] {
  if (syntax === 'scss') return statements
  return statements.map((statement) =>
    written(new Scanner(statement, 0, statement.length).termsUntil(';'), statement).replace(/\s*\n\s*/g, ' '),
  )
}
