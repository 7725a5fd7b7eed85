import type { Inputs, Note, Outcome, Task } from '../../compiler/job.ts'
import { programPath } from '../../sass/resolve.ts'
import type { ExampleResult } from '../assemble.ts'
import { parsed } from '../css/parse.ts'
import { causeOf } from '../failure.ts'
import type { LoadedLibrary } from '../loaded-library.ts'
import { stylesOnly } from '../mute.ts'
import type { Session } from '../session.ts'
import { loadsIn, type Syntax } from '../statements.ts'
import { USE_REPORT } from '../values.ts'
import { extendedRules } from './extended.ts'
import { type ExampleProgram, splitCss } from './program.ts'

export interface Verdict extends ExampleResult {
  /** The line of the example's code that failed, from 0. */
  line?: number
  timedOut?: true
  inputs: Inputs
}

const ANNOUNCE = '@if sassfolio-note("next")'
const NEXT = '@sassfolio-next;'
const countLines = (text: string): number => text.split('\n').length

/** Compiles an example with no other. */
export async function compileAlone(
  example: ExampleProgram,
  syntax: Syntax,
  library: LoadedLibrary,
  session: Session,
): Promise<Verdict> {
  const header = `${example.header}\n${ANNOUNCE}${syntax === 'scss' ? ' {}' : ''}`
  const task: Task = { program: `${header}\n${example.body}`, syntax, purpose: 'examples' }
  const reductions = await library.reductions()
  const judge = (outcome: Outcome): Verdict =>
    verdictOf(example, outcome, outcome.css, outcome.notes, countLines(header), session)
  if (!/@extend\b/.test(example.body)) {
    const muted = example.onlyLoads ? stylesOnly(loadedFiles(task, session), library.graph, session) : reductions.muted
    const quick = await session.compile({ ...task, ...reductions, muted }, library.seconds)
    if (quick.failure?.timedOut || example.onlyLoads || !notesByExample(quick.notes).some(ranExtend))
      return judge(quick)
  }

  // What it extends may be any of the library's rules, so none is left out, and those that gain a selector are its own.
  const whole = { ...task, dropped: reductions.dropped }
  const outcome = await session.compile(whole, library.seconds)
  if (outcome.failure) return judge(outcome)
  const before = await session.run(
    { ...whole, program: [example.header, ...example.imports].join('\n') },
    library.seconds,
  )
  const gained = extendedRules(parsed(splitCss(outcome.css).library), parsed(before.css))
  const verdict = judge(outcome)
  return { ...verdict, css: [gained, verdict.css].filter(Boolean).join('\n\n') }
}

function loadedFiles({ program, syntax = 'scss' }: Task, { resolve, searchPaths, fileOf }: Session): string[] {
  return loadsIn(program, syntax)
    .flatMap(({ url, fromImport }) => resolve(url, fromImport, programPath(searchPaths)) ?? [])
    .map(fileOf)
}

/** Whether a mixin of the library ran an `@extend` for the example. */
function ranExtend(notes: Note[][]): boolean {
  return notes.some(([kind]) => kind === 'extend')
}

/**
 * Compiles examples that share a header at once. Each runs only while the library's variables are as they were, and
 * announces itself, so that a failure is pinned on it. What that cannot settle is halved.
 */
export async function compileTogether(
  examples: ExampleProgram[],
  library: LoadedLibrary,
  session: Session,
): Promise<Map<ExampleProgram, Verdict>> {
  const [first] = examples
  if (!first) return new Map()
  if (examples.length === 1) return new Map([[first, await compileAlone(first, 'scss', library, session)]])
  const again = async (...groups: ExampleProgram[][]): Promise<[ExampleProgram, Verdict][]> =>
    (await Promise.all(groups.map((group) => compileTogether(group, library, session)))).flatMap((each) => [...each])

  const blocks = examples.map(({ body }) => `@if sassfolio-report.is-untouched() { ${ANNOUNCE} {} ${NEXT} ${body} }`)
  const program = [`${USE_REPORT}; ${first.header}`, ...blocks].join('\n')
  const outcome = await session.compile(
    { program, purpose: 'examples', ...(await library.reductions()) },
    library.seconds,
  )
  const notes = notesByExample(outcome.notes)
  const without = (index: number): ExampleProgram[] => examples.toSpliced(index, 1)
  const apart = (index: number): ReturnType<typeof again> => again(examples.slice(index, index + 1), without(index))
  const extending = notes.findIndex(ranExtend)
  if (extending >= 0) return new Map(await apart(extending))

  const linesBefore = (index: number): number => countLines([first.header, ...blocks.slice(0, index)].join('\n'))
  const judged = (index: number, css: string): [ExampleProgram, Verdict] => {
    const example = examples[index] ?? first
    return [example, verdictOf(example, outcome, css, notes[index] ?? [], linesBefore(index), session)]
  }
  const last = notes.length - 1
  if (!outcome.failure) {
    const parts = outcome.css.split(NEXT).slice(1)
    return new Map([...parts.map((css, index) => judged(index, css)), ...(await again(examples.slice(parts.length)))])
  }
  if (last < 0) {
    // None has run, so an error in one of them is in its syntax.
    const [place] = outcome.failure.trace
    const line = place?.path === programPath(session.searchPaths) ? place.line : -1
    const unparsed = examples.findLastIndex((_, index) => linesBefore(index) <= line)
    if (unparsed >= 0) return new Map(await apart(unparsed))
    const half = examples.length >> 1
    return new Map(await again(examples.slice(0, half), examples.slice(half)))
  }
  // Those before it may have used up the time.
  if (outcome.failure.timedOut) return new Map(await apart(last))
  return new Map([judged(last, ''), ...(await again(without(last)))])
}

function notesByExample(notes: Note[][]): Note[][][] {
  const groups: Note[][][] = []
  for (const note of notes) {
    if (note[0] === 'next') groups.push([])
    else groups.at(-1)?.push(note)
  }
  return groups
}

function verdictOf(
  example: ExampleProgram,
  outcome: Outcome,
  css: string,
  notes: Note[][],
  linesBefore: number,
  session: Session,
): Verdict {
  const { failure, inputs } = outcome
  const here = programPath(session.searchPaths)
  if (failure?.timedOut) return { error: 'It did not finish compiling, and was stopped.', timedOut: true, inputs }
  if (failure) {
    const inBody = (failure.trace.find(({ path }) => path === here)?.line ?? 0) - linesBefore - 1
    return { error: causeOf(failure, session), line: inBody < 0 ? 0 : example.headerLines + inBody, inputs }
  }
  const result = notes
    .flatMap(([kind, message, path]) => (kind === 'debug' && path === here ? [message] : []))
    .join('\n')
  const { own } = splitCss(css)
  return { ...((own || !result) && { css: own }), ...(result && { result }), inputs }
}
