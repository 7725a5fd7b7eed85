import type { Note, Outcome } from '../../compiler/job.ts'
import type { Example } from '../../model/item.ts'
import { statementsIn } from '../../sass/parse-tolerant.ts'
import { descendants, isAtRule } from '../../sass/statement.ts'
import { parseCss } from '../css/parse.ts'
import { NOTE_START, SEPARATOR } from '../program.ts'
import { USE_REPORT } from '../values.ts'
import { extendedRules } from './extended.ts'
import { type ExampleProgram, exampleProgram, type Snippet, splitCss } from './program.ts'
import { mustBeAlone, retryOf } from './rules.ts'

// The playground runs this file in the browser.

export interface SnippetResult extends Pick<Example, 'css' | 'result' | 'error'> {
  /** The line of the example's code that failed, from 0. */
  line?: number
  timedOut?: true
}

type Compiled = Pick<Outcome, 'css' | 'notes' | 'failure'>

/** What the build and the editor each supply. `Run` is the outcome of a compile, which the cache may need whole. */
export interface ExampleCompiler<Run extends Compiled = Compiled> {
  /** The path under which Sass knows the program. */
  programPath: string
  isLibrary(url: string): boolean
  /** Unless `withStyles` is set, it may leave out the library's own CSS. */
  compile(program: string, example: ExampleProgram, withStyles: boolean): Promise<Run>
  cache?: {
    get(example: ExampleProgram): SnippetResult | undefined
    set(example: ExampleProgram, result: SnippetResult, run: Run): void
  }
}

/** An example's result, and the compile that gave it. */
type Finished<Run> = [example: ExampleProgram, result: SnippetResult, run: Run]

const countLines = (text: string): number => text.split('\n').length

/** Compiles examples in as few compiles as give each the result that it would have alone. */
export async function compileSnippets<Run extends Compiled>(
  snippets: Snippet[],
  compiler: ExampleCompiler<Run>,
): Promise<SnippetResult[]> {
  const examples = snippets.map((snippet) => exampleProgram(snippet, compiler.isLibrary))
  const results = new Map<ExampleProgram, SnippetResult>()
  const batches = new Map<string | ExampleProgram, ExampleProgram[]>()
  for (const example of examples) {
    const cached = compiler.cache?.get(example)
    if (cached) {
      results.set(example, cached)
      continue
    }
    const key = mustBeAlone(example) ? example : example.header
    batches.set(key, [...(batches.get(key) ?? []), example])
  }
  for (const [example, result, run] of await compileBatches([...batches.values()], compiler)) {
    results.set(example, result)
    compiler.cache?.set(example, result, run)
  }

  const first = examples.map((example) => results.get(example) ?? {})
  const retries = snippets.map((snippet, index) => retryOf(snippet, first[index]?.error ?? ''))
  const pending = retries.filter((retry) => retry !== undefined)
  const second = pending.length > 0 ? await compileSnippets(pending, compiler) : []
  return first.map((result, index) => (retries[index] && second.shift()) ?? result)
}

async function compileBatches<Run extends Compiled>(
  batches: ExampleProgram[][],
  compiler: ExampleCompiler<Run>,
): Promise<Finished<Run>[]> {
  return (await Promise.all(batches.map((batch) => compileBatch(batch, compiler)))).flat()
}

/**
 * Compiles examples that share a header at once. Each runs only while the library's variables are unchanged, and notes
 * its start, so that a failure can be traced to it. A batch whose failure cannot be traced is halved.
 */
async function compileBatch<Run extends Compiled>(
  examples: ExampleProgram[],
  compiler: ExampleCompiler<Run>,
): Promise<Finished<Run>[]> {
  const [first] = examples
  if (!first) return []
  if (examples.length === 1) return [await compileAlone(first, compiler)]
  const again = (...batches: ExampleProgram[][]): Promise<Finished<Run>[]> => compileBatches(batches, compiler)
  const isolating = (index: number): Promise<Finished<Run>[]> =>
    again(examples.slice(index, index + 1), examples.toSpliced(index, 1))

  const blocks = examples.map(
    ({ body }) => `@if sassfolio-report.is-untouched() { ${NOTE_START} {} ${SEPARATOR} ${body} }`,
  )
  const run = await compiler.compile([`${USE_REPORT}; ${first.header}`, ...blocks].join('\n'), first, false)
  const notes = notesByExample(run.notes)
  const extending = notes.findIndex(ranExtend)
  if (extending >= 0) return isolating(extending)

  const linesBefore = (index: number): number => countLines([first.header, ...blocks.slice(0, index)].join('\n'))
  const finished = (index: number, css: string): Finished<Run> => {
    const example = examples[index] ?? first
    const own = { css, notes: notes[index] ?? [], failure: run.failure }
    return [example, resultOf(example, own, linesBefore(index), compiler.programPath), run]
  }
  if (!run.failure) {
    const parts = run.css.split(SEPARATOR).slice(1)
    return [...parts.map((css, index) => finished(index, css)), ...(await again(examples.slice(parts.length)))]
  }
  const last = notes.length - 1
  if (last < 0) {
    // None has run, so an error in one of them is in its syntax.
    const [frame] = run.failure.trace
    const line = frame?.path === compiler.programPath ? frame.line : -1
    const unparsed = examples.findLastIndex((_, index) => linesBefore(index) <= line)
    const half = examples.length >> 1
    return unparsed >= 0 ? isolating(unparsed) : again(examples.slice(0, half), examples.slice(half))
  }
  // Those before it may have used up the time.
  if (run.failure.timedOut) return isolating(last)
  return [finished(last, ''), ...(await again(examples.toSpliced(last, 1)))]
}

async function compileAlone<Run extends Compiled>(
  example: ExampleProgram,
  compiler: ExampleCompiler<Run>,
): Promise<Finished<Run>> {
  const { syntax, body } = example
  const header = `${example.header}\n${NOTE_START}${syntax === 'scss' ? ' {}' : ''}`
  const program = `${header}\n${body}`
  const result = (run: Run): SnippetResult => resultOf(example, run, countLines(header), compiler.programPath)
  if (!descendants(statementsIn(body, syntax)).some((statement) => isAtRule(statement, 'extend'))) {
    const run = await compiler.compile(program, example, example.loadsStyles)
    const needsStyles = !run.failure?.timedOut && !example.onlyLoads && notesByExample(run.notes).some(ranExtend)
    if (!needsStyles) return [example, result(run), run]
  }

  // What it extends may be any of the library's rules, so none is left out, and those that gain a selector are its own.
  const run = await compiler.compile(program, example, true)
  if (run.failure) return [example, result(run), run]
  const before = await compiler.compile([example.header, ...example.imports].join('\n'), example, true)
  const gained = extendedRules(parseCss(splitCss(run.css).library), parseCss(before.css))
  const own = result(run)
  return [example, { ...own, css: [gained, own.css].filter(Boolean).join('\n\n') }, run]
}

/** Whether a mixin of the library ran an `@extend` for the example. */
function ranExtend(notes: Note[][]): boolean {
  return notes.some(([kind]) => kind === 'extend')
}

function notesByExample(notes: Note[][]): Note[][][] {
  const groups: Note[][][] = []
  for (const note of notes) {
    if (note[0] === 'next') groups.push([])
    else groups.at(-1)?.push(note)
  }
  return groups
}

function resultOf(
  example: ExampleProgram,
  { css, notes, failure }: Compiled,
  linesBefore: number,
  programPath: string,
): SnippetResult {
  if (failure?.timedOut) return { error: 'It did not finish compiling, and was stopped.', timedOut: true }
  if (failure) {
    const inBody = (failure.trace.find(({ path }) => path === programPath)?.line ?? 0) - linesBefore - 1
    return { error: failure.message, line: inBody < 0 ? 0 : example.headerLines + inBody }
  }
  const result = notes
    .flatMap(([kind, message, path]) => (kind === 'debug' && path === programPath ? [message] : []))
    .join('\n')
  const { own } = splitCss(css)
  return { ...((own || !result) && { css: own }), ...(result && { result }) }
}
