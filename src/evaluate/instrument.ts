import { lastAtOrBefore } from './positions.ts'
import { loadsIn, type Range, type Scan, type Statement, type Syntax, scan, type WrittenLoad } from './statements.ts'

/** What is added to a file, or taken from it, before Sass sees it. */
export interface Treatment {
  /** The variables to report: these, all its globals, or those that code can change after the file has loaded. */
  variables: string[] | 'declared' | 'reassigned'
  /** Whether to mark, in the CSS, where the output of the file's top-level code ends. */
  marksOutput: boolean
  /** Where the top-level statements start that are left out. */
  dropped: number[]
}

interface Edit extends Range {
  text: string
}

export interface Instrumented {
  text: string
  loads: WrittenLoad[]
  /** The offset in the file of an offset in `text`. */
  origin(offset: number): number
  /** Whether an offset in `text` lies in code that was added. */
  isAdded(offset: number): boolean
}

export const OUTPUT_MARK = 'sassfolio-output'

/**
 * Sass hides a module's private variables, and does not say who included a mixin or what extends what, so each file is
 * made to tell. Silent comments are taken out: a file whose comments alone change then has the same text.
 */
export function instrument(
  path: string,
  source: string,
  syntax: Syntax,
  treatment: Treatment,
  found: Scan = scan(source, syntax),
): Instrumented {
  const hasModules = found.statements.some(({ start }) => /^@(use|forward)\b/.test(source.slice(start, start + 9)))
  const file = { id: encodeURIComponent(path).replaceAll('*', '%2A'), source, syntax, hasModules, ...found }
  const mark = treatment.marksOutput && /@include|^\s*\+/m.test(source) ? outputMark(file) : ''
  const probing = probe(file, treatment)
  const ending = found.balanced ? mark + probing : ''
  const edits: Edit[] = [
    { start: 0, end: 0, text: probing && hasModules ? builtInRules(syntax) : '' },
    ...found.silences.map(({ start, end }) => ({
      start,
      end: end + Number(start === 0 && source[end] === '\n'),
      text: '',
    })),
    ...found.statements
      .filter(({ start, depth }) => depth === 0 || source.startsWith('@extend', start))
      .flatMap((statement) => editsOf(file, statement, treatment, mark)),
    { start: source.length, end: source.length, text: ending && `\n${syntax === 'scss' ? ';' : ''}${ending}` },
  ]
  return { ...applyEdits(source, edits), loads: loadsIn(source, syntax, found) }
}

interface ScannedFile extends Scan {
  id: string
  source: string
  syntax: Syntax
  hasModules: boolean
}

function builtInRules(syntax: Syntax): string {
  return ['meta', 'list']
    .map((name) => `@use "sass:${name}" as sassfolio-${name}${syntax === 'scss' ? ';' : ''}\n`)
    .join('')
}

function editsOf(file: ScannedFile, { start, end, depth }: Statement, treatment: Treatment, mark: string): Edit[] {
  const { source, syntax, id } = file
  if (depth === 0 && treatment.dropped.includes(start)) return [{ start, end, text: '' }]
  if (mark && depth === 0 && source.startsWith('@import', start)) return [{ start, end: start, text: mark }]
  if (!source.startsWith('@extend', start)) return []
  const target = source.slice(start + '@extend'.length, end).replace(/\s\/\/.*|\s*(!optional\s*)?;?$/g, '')
  const quoted = target.replace(/#\{[^}]*\}|(["\\])|(\s)/g, (all, char, space) =>
    char ? `\\${char}` : space ? ' ' : all,
  )
  const note = `@if sassfolio-note("extend", "${id}", "#{&}", "${quoted.trim()}")`
  const indent = source.slice(source.lastIndexOf('\n', start) + 1, start)
  return [{ start, end: start, text: syntax === 'scss' ? `${note} {} ` : `${note}\n${indent}` }]
}

/** Inside a style rule, where `&` is set, a comment would make a rule of its own. */
function outputMark(file: ScannedFile): string {
  return block(file, '@if not &', [`/* ${OUTPUT_MARK} ${file.id} */`])
}

/**
 * A function that reads the file's variables, handed over to be called later. In a file without module rules it calls
 * Sass's functions by their global names, since a first `@use` would change what an imported file can see.
 */
function probe(file: ScannedFile, { variables, dropped }: Treatment): string {
  const globals = globalsOf(file, dropped)
  const names = Array.isArray(variables)
    ? variables.map((name) => `$${name}`)
    : [...(variables === 'declared' ? globals.keys() : reassigned(file))]
  if (names.length === 0) return ''
  const isSure = (name: string): boolean => globals.get(name) ?? false
  const [meta, list] = file.hasModules ? ['sassfolio-meta.', 'sassfolio-list.'] : ['', '']
  const end = file.syntax === 'scss' ? ';' : ''
  const pair = (name: string): string => `"${name.replaceAll('\\', '\\\\')}" (${name},)`
  const body = [
    `$-sassfolio: ("${file.id}", ${names.filter(isSure).map(pair).join(', ')})${end}`,
    ...names
      .filter((name) => !isSure(name))
      .map((name) =>
        block(file, `@if ${meta}${exists(name)}`, [`$-sassfolio: ${list}append($-sassfolio, ${pair(name)})${end}`]),
      ),
    `@return $-sassfolio${end}`,
  ]
  const register = block(file, `@if sassfolio-register(${meta}get-function("-sassfolio-probe"))`, [])
  return block(file, '@function -sassfolio-probe()', body) + register
}

const ASSIGNED = /\$(?:[\w\u0080-\uffff-]|\\.)+/y

/** The variables that the file's own code makes global, each with whether it is sure to. */
function globalsOf({ source, statements }: ScannedFile, dropped: number[]): Map<string, boolean> {
  const globals = new Map<string, boolean>()
  let isInCallable = false
  for (const { start, end, depth } of statements) {
    if (depth === 0) isInCallable = /^(@mixin|@function|=)/.test(source.slice(start, start + 9))
    if (source[start] !== '$' || isInCallable || (depth > 0 && !/!\s*global/.test(source.slice(start, end)))) continue
    ASSIGNED.lastIndex = start
    const name = ASSIGNED.exec(source)?.[0]
    if (name) globals.set(name, globals.get(name) || (depth === 0 && !dropped.includes(start)))
  }
  return globals
}

function exists(variable: string): string {
  const [namespace = '', name] = variable.split('$')
  return namespace ? `global-variable-exists("${name}", "${namespace.slice(0, -1)}")` : `variable-exists("${name}")`
}

function reassigned({ source, statements }: ScannedFile): string[] {
  const names = statements.flatMap(({ start, end, depth, hasBlock }) => {
    if (depth === 0 || hasBlock) return []
    const statement = source.slice(start, end)
    const [, name, namespace] = /^(([\w\u0080-\uffff-]+\.)?\$[\w\u0080-\uffff-]+)\s*:/.exec(statement) ?? []
    return name && (namespace || statement.includes('!global')) ? [name] : []
  })
  return [...new Set(names)]
}

function block({ syntax, source }: ScannedFile, head: string, body: string[]): string {
  const indentUnit = syntax === 'indented' && source.includes('\n\t') ? '\t' : '  '
  const lines = body.flatMap((part) => part.trimEnd().split('\n'))
  const indented = lines.map((line) => `${indentUnit}${line}\n`).join('')
  return syntax === 'scss' ? `${head} {\n${indented}}\n` : `${head}\n${indented}`
}

/** A stretch of the file that is kept, and where it stands in the new text. */
interface Piece {
  from: number
  at: number
  length: number
}

/** An edit inside an earlier one is void. */
function applyEdits(source: string, edits: Edit[]): Omit<Instrumented, 'loads'> {
  const pieces: Piece[] = []
  let text = ''
  let from = 0
  for (const edit of edits.sort((a, b) => a.start - b.start || a.end - b.end)) {
    if (edit.start < from) continue
    pieces.push({ from, at: text.length, length: edit.start - from })
    text += source.slice(from, edit.start) + edit.text
    from = edit.end
  }
  const starts = pieces.map(({ at }) => at)
  const pieceAt = (offset: number): Piece => pieces[lastAtOrBefore(starts, offset)] ?? { from: 0, at: 0, length: 0 }
  return {
    text,
    origin(offset) {
      const { from, at, length } = pieceAt(offset)
      return from + Math.min(offset - at, length)
    },
    isAdded: (offset) => offset >= pieceAt(offset).at + pieceAt(offset).length,
  }
}
