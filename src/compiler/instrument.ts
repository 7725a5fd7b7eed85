import { applyEdits, type Edit, type EditedText, silentTextRemovals } from '../sass/edits.ts'
import { type LoadedUrl, loadedUrls } from '../sass/loads.ts'
import { type ParsedText, parseTolerant } from '../sass/parse-tolerant.ts'
import { placeholdersIn } from '../sass/references.ts'
import { descendants, isAtRule, isCallable, isGlobal, type Statement } from '../sass/statement.ts'
import type { Syntax } from '../sass/syntax.ts'
import { isSymbol, written } from '../sass/term.ts'

/** What is added to a file, or taken from it, before Sass sees it. */
export interface InstrumentOptions {
  /** The variables to report: these, all its globals, or those that code can change after the file has loaded. */
  variables: string[] | 'declared' | 'reassigned'
  /** Whether to mark, in the CSS, where the output of the file's top-level code ends. */
  marksOutput: boolean
  /** The offsets of the top-level statements to leave out. */
  dropped: number[]
  /** Whether to leave out the top-level style rules. */
  dropsRules?: boolean
  /** Variables to set at its end. */
  presets?: [name: string, value: string][]
}

export interface Instrumented extends EditedText {
  loads: LoadedUrl[]
}

interface ParsedFile extends ParsedText {
  /** Its path, in a form that is safe in a Sass string and in a comment. */
  id: string
  source: string
  syntax: Syntax
  hasModules: boolean
}

export const OUTPUT_MARK = 'sassfolio-output'

/**
 * Sass hides a module's private variables, and does not say who included a mixin or what extends what, so each file
 * gets code that reports these. Silent comments are taken out, so that editing one does not invalidate the cache.
 */
export function instrument(
  path: string,
  source: string,
  syntax: Syntax,
  options: InstrumentOptions,
  parsed: ParsedText = parseTolerant(source, syntax),
): Instrumented {
  const { statements, balanced } = parsed
  const all = descendants(statements)
  const hasModules = statements.some((statement) => isAtRule(statement, 'use', 'forward'))
  const file = { id: encodeURIComponent(path).replaceAll('*', '%2A'), source, syntax, hasModules, ...parsed }
  const mark = options.marksOutput && all.some((statement) => isAtRule(statement, 'include')) ? outputMark(file) : ''
  const probeCode = probe(file, options)
  const presets = options.presets?.map(([name, value]) => `$${name}: ${value}${syntax === 'scss' ? ';' : ''}\n`) ?? []
  const ending = balanced ? presets.join('') + mark + probeCode : ''
  const edits: Edit[] = [
    { start: 0, end: 0, text: probeCode && hasModules ? builtInRules(syntax) : '' },
    ...(syntax === 'scss' ? silentTextRemovals(statements, source) : []),
    ...statements.flatMap((statement) => {
      const { start, end } = statement
      if (options.dropped.includes(start) || (options.dropsRules && isStyleRule(statement)))
        return { start, end, text: '' }
      return mark && isAtRule(statement, 'import') ? { start, end: start, text: mark } : []
    }),
    ...all.filter((statement) => isAtRule(statement, 'extend')).map((statement) => extendNote(file, statement)),
    { start: source.length, end: source.length, text: ending && `\n${syntax === 'scss' ? ';' : ''}${ending}` },
  ]
  return { ...applyEdits(source, edits), loads: loadedUrls(statements, source) }
}

/** A placeholder's rule is none, since the code that remains may extend it. */
function isStyleRule({ type, terms }: Statement): boolean {
  return type === 'rule' && placeholdersIn(terms).length === 0
}

function builtInRules(syntax: Syntax): string {
  return ['meta', 'list']
    .map((name) => `@use "sass:${name}" as sassfolio-${name}${syntax === 'scss' ? ';' : ''}\n`)
    .join('')
}

function extendNote({ source, syntax, id }: ParsedFile, { start, terms }: Statement): Edit {
  const optional = terms.findIndex((term) => isSymbol(term, '!'))
  const target = written(optional < 0 ? terms : terms.slice(0, optional), source)
  const quoted = target.replace(/#\{[^}]*\}|(["\\])|(\s)/g, (all, char, space) =>
    char ? `\\${char}` : space ? ' ' : all,
  )
  const note = `@if sassfolio-note("extend", "${id}", "#{&}", "${quoted.trim()}")`
  const indent = source.slice(source.lastIndexOf('\n', start) + 1, start)
  return { start, end: start, text: syntax === 'scss' ? `${note} {} ` : `${note}\n${indent}` }
}

/** Inside a style rule, where `&` is set, a comment would make a rule of its own. */
function outputMark(file: ParsedFile): string {
  return block(file, '@if not &', [`/* ${OUTPUT_MARK} ${file.id} */`])
}

/**
 * A function that reads the file's variables, handed over to be called later. In a file without module rules it calls
 * Sass's functions by their global names, since a first `@use` would change what an imported file can see.
 */
function probe(file: ParsedFile, { variables, dropped }: InstrumentOptions): string {
  const globals = globalsOf(file, dropped)
  const names = Array.isArray(variables)
    ? variables.map((name) => `$${name}`)
    : [...(variables === 'declared' ? globals.keys() : reassigned(file))]
  if (names.length === 0) return ''
  const isCertain = (name: string): boolean => globals.get(name) ?? false
  const [meta, list] = file.hasModules ? ['sassfolio-meta.', 'sassfolio-list.'] : ['', '']
  const end = file.syntax === 'scss' ? ';' : ''
  const pair = (name: string): string => `"${name.replaceAll('\\', '\\\\')}" (${name},)`
  const body = [
    `$-sassfolio: ("${file.id}", ${names.filter(isCertain).map(pair).join(', ')})${end}`,
    ...names
      .filter((name) => !isCertain(name))
      .map((name) =>
        block(file, `@if ${meta}${exists(name)}`, [`$-sassfolio: ${list}append($-sassfolio, ${pair(name)})${end}`]),
      ),
    `@return $-sassfolio${end}`,
  ]
  const register = block(file, `@if sassfolio-register(${meta}get-function("-sassfolio-probe"))`, [])
  return block(file, '@function -sassfolio-probe()', body) + register
}

/** The variables that the file's own code makes global, each with whether it is certain to. */
function globalsOf({ statements }: ParsedFile, dropped: number[]): Map<string, boolean> {
  const globals = new Map<string, boolean>()
  for (const outer of statements.filter((statement) => !isCallable(statement))) {
    for (const statement of descendants([outer])) {
      if (statement.type !== 'variable' || statement.namespace || !(statement === outer || isGlobal(statement)))
        continue
      const name = `$${statement.name}`
      globals.set(name, globals.get(name) || (statement === outer && !dropped.includes(statement.start)))
    }
  }
  return globals
}

function exists(variable: string): string {
  const [namespace = '', name] = variable.split('$')
  return namespace ? `global-variable-exists("${name}", "${namespace.slice(0, -1)}")` : `variable-exists("${name}")`
}

/** The globals, its own or another module's, that the file assigns inside a block. */
function reassigned({ statements }: ParsedFile): Set<string> {
  const assignments = descendants(statements.flatMap(({ children }) => children)).filter(
    (statement) => statement.type === 'variable' && (statement.namespace || isGlobal(statement)),
  )
  return new Set(assignments.map(({ namespace, name }) => (namespace ? `${namespace}.$${name}` : `$${name}`)))
}

function block({ syntax, source }: ParsedFile, head: string, body: string[]): string {
  const indentUnit = syntax === 'indented' && source.includes('\n\t') ? '\t' : '  '
  const lines = body.flatMap((part) => part.trimEnd().split('\n'))
  const indented = lines.map((line) => `${indentUnit}${line}\n`).join('')
  return syntax === 'scss' ? `${head} {\n${indented}}\n` : `${head}\n${indented}`
}
