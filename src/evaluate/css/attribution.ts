import type { Node } from 'postcss'
import type { Item } from '../../model/item.ts'
import { isAtRule, type Statement } from '../../sass/statement.ts'
import { groupBy } from '../../support/group-by.ts'
import type { Session } from '../session.ts'
import { componentFinder } from './component-mixins.ts'
import { segmentAt, type TracedCss } from './traced.ts'

/** Where a rule's text is. Lines count from 1. */
export interface RuleLocation {
  file: string
  line: number
  offset: number
}

export interface Attribution {
  /** The file of the rule's component, and the line if the rule's text is in that file. */
  file: string
  line?: number
  text: RuleLocation
}

export interface Attributor {
  /** Ask in stylesheet order. */
  ofNode(node: Node): Attribution | undefined
  /** The selectors and at-rule preludes around a rule, and its own, outermost first. */
  headsAt(location: RuleLocation): string[]
}

export function createAttributor(session: Session, traced: TracedCss): Attributor {
  const { reading, tree, source: sourceOf, pathOf } = session
  const own = new Set(reading.files.map(({ path }) => path))
  const mixins = groupBy(reading.items, ({ kind, file }) => (kind === 'mixin' ? file : undefined))
  const componentOf = componentFinder(session)

  function statementsAt({ file, offset }: RuleLocation): Statement[] {
    const covering = (statements: Statement[]): Statement[] => {
      const found = statements.find(({ start, end }) => start <= offset && offset < end)
      return found ? [found, ...covering(found.children)] : []
    }
    return covering(tree.parse(pathOf(file)).statements)
  }

  function mixinAt({ file, line }: RuleLocation): Item | undefined {
    return mixins.get(file)?.find((mixin) => mixin.line <= line && line <= mixin.endLine)
  }

  /** Items have lines alone, so a rule that shares a line with a mixin is looked at more closely. */
  function isInMixin(location: RuleLocation): boolean {
    const mixin = mixinAt(location)
    const sharesLine = location.line === mixin?.line || location.line === mixin?.endLine
    if (own.has(location.file) && !sharesLine) return mixin !== undefined
    return isAtRule(statementsAt(location)[0], 'mixin')
  }

  function fileOf(text: RuleLocation, writer: string | undefined): string {
    if (writer === text.file || !isInMixin(text)) return text.file
    const mixin = mixinAt(text)
    // An entry point outside the library has no page, so there the mixin's file stands for the rule.
    return (mixin && componentOf(mixin, writer)) ?? (writer && own.has(writer) ? writer : text.file)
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
      const owner = fileOf(text, traced.writers[source.start.line - 1])
      return owner === file ? { file, line: text.line, text } : { file: owner, text }
    },
  }
}
