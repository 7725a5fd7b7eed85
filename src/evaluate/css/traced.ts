import { decodedMappings, encodedMappings, presortedDecodedMap, TraceMap } from '@jridgewell/trace-mapping'
import { OUTPUT_MARK } from '../../compiler/instrument.ts'
import type { Outcome, Task } from '../../compiler/job.ts'
import { programPath } from '../../sass/resolve.ts'
import type { Session } from '../session.ts'

/** A column of the CSS, then the index of a source, and a line and column in it. All count from 0. */
export type Segment = [column: number, source: number, line: number, column: number]

/** The library's CSS as a plain compile gives it, with the way back to its source. */
export interface TracedCss {
  css: string
  lineCount: number
  /** Grows as lines are traced. */
  sources: string[]
  /** Traces a line of the CSS, counted from 0. */
  segmentsOf(line: number): Segment[]
  /** For each line of the CSS, the file whose top-level code ran last of those that include mixins. */
  writers: (string | undefined)[]
}

const MARK_LINE = new RegExp(`^\\s*/\\* ${OUTPUT_MARK} (\\S+) \\*/$`)

export function traceCss(session: Session, task: Task, { css, sourceMap }: Outcome): TracedCss {
  const { paths = [], mappings = '' } = sourceMap ?? {}
  const compiled = decodedMappings(new TraceMap({ version: 3, names: [], sources: paths, mappings }))
  const sources: string[] = []
  const indexes = new Map<string, number>()
  const compiledLines: number[] = []
  const lines: string[] = []
  const segments: Segment[][] = []
  const writers: TracedCss['writers'] = []

  const program = programPath(session.searchPaths)

  function traced(ofLine: readonly (readonly number[])[]): Segment[] {
    const found: Segment[] = []
    for (const segment of ofLine) {
      // What a custom importer made has a URL in place of a path.
      const path = paths[segment[1] ?? -1]
      if (!path?.startsWith('/') || path === program) continue
      const origin = session.locate(task, { path, line: segment[2] ?? 0, column: segment[3] ?? 0 })
      if (!indexes.has(origin.file)) indexes.set(origin.file, sources.push(origin.file) - 1)
      found.push([segment[0] ?? 0, indexes.get(origin.file) ?? 0, origin.line, origin.column])
    }
    return found
  }

  for (const [index, line] of css.split('\n').entries()) {
    const writer = MARK_LINE.exec(line)?.[1]
    if (writer) {
      const file = session.fileOf(decodeURIComponent(writer))
      while (writers.length < lines.length) writers.push(file)
    } else {
      lines.push(line)
      compiledLines.push(index)
    }
  }
  function segmentsOf(line: number): Segment[] {
    segments[line] ??= traced(compiled[compiledLines[line] ?? -1] ?? [])
    return segments[line]
  }
  return { css: lines.join('\n').trimEnd(), lineCount: lines.length, sources, segmentsOf, writers }
}

/** The segment that covers a position of the CSS. Both count from 1, as in PostCSS. */
export function segmentAt(
  { segmentsOf }: TracedCss,
  { line, column }: { line: number; column: number },
): Segment | undefined {
  const ofLine = segmentsOf(line - 1)
  return ofLine.findLast((segment) => segment[0] < column) ?? ofLine[0]
}

export function sourceMapJson(sources: string[], segments: Segment[][]): string {
  const mappings = encodedMappings(presortedDecodedMap({ version: 3, names: [], sources, mappings: segments }))
  return JSON.stringify({ version: 3, sources, names: [], mappings })
}
