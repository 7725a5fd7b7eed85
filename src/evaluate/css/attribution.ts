import type { Node } from 'postcss'
import { isAtRule, type Statement } from '../../sass/statement.ts'
import type { Session } from '../session.ts'
import { segmentAt, type TracedCss } from './traced.ts'

/** Where a rule's text is. Lines count from 1. */
export interface RuleLocation {
  file: string
  line: number
  offset: number
}

export interface Attribution {
  /** The file whose top-level code wrote the rule, and the line if the rule's text is in that file. */
  file: string
  line?: number
  text: RuleLocation
}

export interface Attributor {
  ofNode(node: Node): Attribution | undefined
  /** The selectors and at-rule preludes around a rule, and its own, outermost first. */
  headsAt(location: RuleLocation): string[]
}

export function createAttributor({ reading, tree, source: sourceOf, pathOf }: Session, traced: TracedCss): Attributor {
  const own = new Set(reading.files.map(({ path }) => path))
  const mixins = new Map<string, [number, number][]>()
  for (const { kind, file, line, endLine } of reading.items) {
    if (kind === 'mixin') mixins.set(file, [...(mixins.get(file) ?? []), [line, endLine]])
  }

  function statementsAt({ file, offset }: RuleLocation): Statement[] {
    const covering = (statements: Statement[]): Statement[] => {
      const found = statements.find(({ start, end }) => start <= offset && offset < end)
      return found ? [found, ...covering(found.children)] : []
    }
    return covering(tree.parse(pathOf(file)).statements)
  }

  /** Items have lines alone, so a rule that shares a line with a mixin is looked at more closely. */
  function isInMixin(location: RuleLocation): boolean {
    const lines = mixins.get(location.file)?.find(([first, last]) => first <= location.line && location.line <= last)
    if (own.has(location.file) && !lines?.includes(location.line)) return lines !== undefined
    return isAtRule(statementsAt(location)[0], 'mixin')
  }

  return {
    headsAt: (location) =>
      statementsAt(location).map(({ start, terms }) =>
        sourceOf(pathOf(location.file)).text.slice(start, terms.at(-1)?.end ?? start),
      ),
    ofNode({ source }) {
      const segment = source?.start && segmentAt(traced, source.start)
      const file = segment && traced.sources[segment[1]]
      if (!source?.start || !segment || file === undefined) return undefined
      const text = {
        file,
        line: segment[2] + 1,
        offset: sourceOf(pathOf(file)).offsetAt({ line: segment[2], column: segment[3] }),
      }
      const writer = traced.writers[source.start.line - 1] ?? file
      // An entry point outside the library has no page, so there the mixin's file stands for the rule.
      const isElsewhere = writer !== file && own.has(writer) && isInMixin(text)
      return isElsewhere ? { file: writer, text } : { file, line: text.line, text }
    },
  }
}
