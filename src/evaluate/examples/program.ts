import type { LibraryLoad } from '../../model/evaluation.ts'
import { isModuleRule, quotedUrl, splitAfter, splitPrelude } from '../program.ts'
import { loadedUrls, type Syntax, topLevel } from '../statements.ts'
import { exampleBody, withoutWrittenOutput } from './body.ts'

// The playground runs this file in the browser.

/** What an example can name without loading it. Files are relative to the source folder. */
export interface Scope {
  /** SCSS that comes before the library: `@use … with (…)`, or assignments. */
  prelude?: string
  entries: LibraryLoad[]
  /** Whether the entry points load without lending their names, because a file in `further` has one of them too. */
  hidesEntries: boolean
  /** The files whose members it names bare, where the entry points do not give them. */
  further: LibraryLoad[]
  /** Files by namespace. Any other namespace is one of Sass's own modules, or else the entry point. */
  namespaces: Record<string, string>
}

export interface Sample {
  code: string
  syntax: Syntax
  scope: Scope
  /** Whether its code needs a style rule around it, which `secondTry` tells from an error. */
  inRule?: boolean
}

/** Examples with one `header` can share a compile. The result of an expression comes as a `@debug` message. */
export interface ExampleProgram {
  header: string
  body: string
  /** The statements of the body up to its last `@import`. */
  imports: string[]
  /** How many lines of the example's code are in the header. */
  headerLines: number
  /** Whether it does nothing but configure and load the library. */
  onlyLoads: boolean
}

export const BUILT_IN_MODULES = ['color', 'list', 'map', 'math', 'meta', 'selector', 'string']

const [BEGIN, END] = ['@sassfolio-begin', '@sassfolio-end']

/** Puts the library in an example's scope, unless `isLibrary` says that one of its own rules loads it. */
export function exampleProgram(sample: Sample, isLibrary: (url: string) => boolean): ExampleProgram {
  const { syntax, scope } = sample
  const code = withoutWrittenOutput(sample.code)
  const ended = (statement: string): string => (syntax === 'scss' ? `${statement};` : statement)
  const [uses, afterUses] = splitAfter(code, syntax, isModuleRule)
  const [imports, rest] = splitAfter(afterUses, syntax, (statement) => loadedUrls(statement).length > 0)
  const own = statementsOf(uses + imports, syntax)
  const loadsItself = own.flatMap(loadedUrls).some(isLibrary)
  const loads = loadsItself ? [] : [...scope.entries, ...scope.further]
  const [preludeUses, preludeRest] = splitPrelude(scope.prelude).map((part) =>
    statementsOf(part, 'scss').filter((statement) => !own.includes(statement)),
  )
  const declared = [...own, ...(preludeUses ?? [])].filter(isModuleRule).map(namespaceOf)
  const namespaces = [...new Set(namespacedMembers(code).map(([namespace]) => namespace))]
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
  const marked = statementsOf(imports, syntax).map((statement) =>
    loadedUrls(statement).length > 0 ? [END, statement, BEGIN].map(ended).join('\n') : statement,
  )
  const body = [ended(BEGIN), ...marked, exampleBody(rest, syntax, sample.inRule), syntax === 'scss' && ';', ended(END)]
  return {
    header: header.filter(Boolean).join('\n'),
    body: body.filter(Boolean).join('\n'),
    imports: statementsOf(imports, syntax).map(ended),
    headerLines: (uses + imports).split('\n').length - 1,
    onlyLoads: loadsItself && statementsOf(rest, syntax).length === 0,
  }
}

/** Splits compiled CSS into what an example wrote and what the library did. */
export function splitCss(css: string): { own: string; library: string } {
  const parts = css.split(/^@sassfolio-(?:begin|end);$/m).map((part) => part.trim())
  const every = (remainder: number): string =>
    parts.filter((part, index) => part && index % 2 === remainder).join('\n\n')
  return { own: every(1), library: every(0) }
}

/** Pairs of namespace and member name. */
export function namespacedMembers(code: string): [string, string][] {
  const pattern = /(?:(@include\s+|^[ \t]*\+)|(?<![\w.$#%/-]))([a-z_][\w-]*)\.(\$?)([\w-]+)(\(?)/gim
  return [...code.matchAll(pattern)].flatMap(([, include, namespace = '', dollar, member = '', call]) =>
    include !== undefined || dollar || call ? [[namespace, member]] : [],
  )
}

function statementsOf(code: string, syntax: Syntax): string[] {
  return topLevel(code, syntax).map(({ start, end }) => code.slice(start, end))
}

function namespaceOf(rule: string): string | undefined {
  const [, url = '', alias] = /^@use\s*["']([^"']*)["'](?:\s+as\s+([\w*-]+))?/.exec(rule) ?? []
  return alias ?? /([^/:.]+)(\.\w+)?$/.exec(url)?.[1]?.replace(/^_/, '')
}

function moduleUrl(namespace: string, { namespaces, entries }: Scope): string {
  if (Object.hasOwn(namespaces, namespace)) return quotedUrl(namespaces[namespace] ?? '')
  return BUILT_IN_MODULES.includes(namespace) ? `"sass:${namespace}"` : quotedUrl(entries.at(-1)?.file ?? namespace)
}

/** A statement without a block is the same in both syntaxes once it is on one line. */
function inSyntax(statements: string[], syntax: Syntax): string[] {
  if (syntax === 'scss') return statements
  return statements.map((statement) =>
    statement
      .replace(/\s\/\/.*/g, '')
      .replace(/\s*\n\s*/g, ' ')
      .replace(/\s*;$/, ''),
  )
}
