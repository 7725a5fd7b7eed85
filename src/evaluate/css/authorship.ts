import type { Node } from 'postcss'
import { memoize } from '../../support/memoize.ts'
import { lineStarts } from '../positions.ts'
import { syntaxOf } from '../statements.ts'
import type { Workspace } from '../workspace.ts'
import { segmentAt, type TracedCss } from './traced.ts'

/** Where a rule's text is. Lines count from 1. */
export interface TextPlace {
  file: string
  line: number
  offset: number
}

export interface Author {
  /** The file whose top-level code wrote the rule, and the line if the rule's text is in that file. */
  file: string
  line?: number
  text: TextPlace
}

export interface Authorship {
  ofNode(node: Node): Author | undefined
  /** The heads of the statements around a place, and of its own, outermost first. */
  headsAt(place: TextPlace): string[]
}

export function authorship({ reading, tree, pathOf }: Workspace, traced: TracedCss): Authorship {
  const own = new Set(reading.files.map(({ path }) => path))
  const mixins = new Map<string, [number, number][]>()
  for (const { kind, file, line, endLine } of reading.items) {
    if (kind === 'mixin') mixins.set(file, [...(mixins.get(file) ?? []), [line, endLine]])
  }
  const startsOf = memoize((file: string) => lineStarts(tree.read(pathOf(file)) ?? ''))

  function headsAt({ file, offset }: TextPlace): string[] {
    const text = tree.read(pathOf(file)) ?? ''
    const around = tree.scan(pathOf(file)).statements.filter(({ start, end }) => start <= offset && offset < end)
    const headEnd = syntaxOf(file) === 'scss' ? /(?<!#)\{|$/ : /(?<!,)\n|$/
    return around.map(({ start, end }) => text.slice(start, end).split(headEnd, 1)[0] ?? '')
  }

  /** Items have lines alone, so a rule that shares a line with a mixin is looked at more closely. */
  function isInMixin(place: TextPlace): boolean {
    const lines = mixins.get(place.file)?.find(([first, last]) => first <= place.line && place.line <= last)
    if (own.has(place.file) && !lines?.includes(place.line)) return lines !== undefined
    return /^(@mixin|=)/.test(headsAt(place)[0] ?? '')
  }

  return {
    headsAt,
    ofNode({ source }) {
      const segment = source?.start && segmentAt(traced, source.start)
      const file = segment && traced.sources[segment[1]]
      if (!source?.start || !segment || file === undefined) return undefined
      const text = { file, line: segment[2] + 1, offset: (startsOf(file)[segment[2]] ?? 0) + segment[3] }
      const writer = traced.writers[source.start.line - 1] ?? file
      // An entry point outside the library has no page, so there the mixin's file stands for the rule.
      const isElsewhere = writer !== file && own.has(writer) && isInMixin(text)
      return isElsewhere ? { file: writer, text } : { file, line: text.line, text }
    },
  }
}
