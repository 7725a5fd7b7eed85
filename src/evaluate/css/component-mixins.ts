import type { Item, Use } from '../../model/item.ts'
import type { SourceFile } from '../../model/reading.ts'
import { isAtRule, isCallable, type Statement } from '../../sass/statement.ts'
import { memoize } from '../../support/memoize.ts'
import { namesKindOfSass } from '../../support/words.ts'
import type { Session } from '../session.ts'

/**
 * Gives the file of the component that a rule belongs to, from the mixin that holds its text and the file whose
 * top-level code ran that mixin. Gives nothing where that file is itself the component. Ask in stylesheet order.
 */
export type ComponentFinder = (mixin: Item, writer: string | undefined) => string | undefined

/** The style rules and includes that no style rule surrounds. */
function outermost(statements: Statement[]): Statement[] {
  return statements.flatMap((statement) => {
    if (statement.type === 'rule') return statement
    if (isCallable(statement)) return []
    return [...(isAtRule(statement, 'include') ? [statement] : []), ...outermost(statement.children)]
  })
}

const hasRules = (statements: Statement[]): boolean => outermost(statements).some(({ type }) => type === 'rule')
export const needsNoArguments = ({ params = [] }: Item): boolean => params.every((param) => param.rest || param.default)

/**
 * A component's mixin is one that is included outside any rule and needs no arguments, as `button-styles` is by
 * `everything`. Any other is a helper, whose rules belong to whoever includes it.
 */
export function componentFinder({ reading, tree, source, pathOf }: Session): ComponentFinder {
  const files = new Map(reading.files.map((file) => [file.path, file]))
  const mixins = new Map(reading.items.filter(({ kind }) => kind === 'mixin').map((item) => [item.id, item]))
  const loaded = new Set(reading.files.flatMap(({ loads }) => loads.map((load) => load.file)))
  const statementsOf = (file: string): Statement[] => tree.parse(pathOf(file)).statements
  const lineOf = (file: string, offset: number): number => source(pathOf(file)).lineAt(offset)
  const mixinsIn = (uses: Use[] = []): Item[] => uses.flatMap(({ id }) => mixins.get(id) ?? [])

  const bodiesByLine = memoize((file: string) => {
    const declared = statementsOf(file).filter((statement) => isAtRule(statement, 'mixin'))
    return new Map(declared.map(({ start, children }) => [lineOf(file, start), children]))
  })
  const bodyOf = ({ file, line }: Item): Statement[] => bodiesByLine(file).get(line) ?? []

  function includedBy(file: string, body: Statement[], uses: Use[] = []): Item[] {
    const includes = outermost(body).filter(({ type }) => type === 'at-rule')
    const lines = new Set(includes.map(({ start }) => lineOf(file, start)))
    return mixinsIn(uses.filter(({ line }) => lines.has(line))).filter(needsNoArguments)
  }

  /** In the order in which they run. */
  function withIncluded(starts: Item[], found = new Set<Item>()): Set<Item> {
    for (const mixin of starts) {
      if (!found.has(mixin)) withIncluded(includedBy(mixin.file, bodyOf(mixin), mixin.uses), found.add(mixin))
    }
    return found
  }

  /** Whether a file puts components together. Otherwise it is a component that keeps its rules in a mixin. */
  function assembles({ path }: SourceFile, included: Item[]): boolean {
    const withRules = included.filter((mixin) => mixin.file !== path && hasRules(bodyOf(mixin)))
    const sources = [...new Set(withRules.map((mixin) => mixin.file))]
    const isEntry = !loaded.has(path) && /(^|\/)([^_/][^/]*|_index\.\w+)$/.test(path)
    if (sources.length > 1) return isEntry || !hasRules(statementsOf(path))
    return isEntry && sources.some((file) => !namesKindOfSass(file))
  }

  const componentMixins = memoize((writer: string | undefined): Item[] => {
    const file = files.get(writer ?? '')
    if (file) {
      const included = [...withIncluded(includedBy(file.path, statementsOf(file.path), file.uses))]
      return assembles(file, included) ? included : []
    }
    // What a file outside the library includes is not known, so every mixin that no other includes is a start.
    const inner = new Set([...mixins.values()].flatMap((mixin) => mixinsIn(mixin.uses)))
    return [...withIncluded([...mixins.values()].filter((mixin) => !inner.has(mixin) && needsNoArguments(mixin)))]
  })

  /** By mixin, the positions among `components` of those that are it or that run it as a helper. */
  const positionsByMixin = memoize((components: Item[]) => {
    const isComponent = new Set(components)
    const positions = new Map<Item, number[]>()
    for (const [position, component] of components.entries()) {
      const run = new Set([component])
      for (const mixin of run) {
        positions.set(mixin, [...(positions.get(mixin) ?? []), position])
        for (const helper of mixinsIn(mixin.uses)) if (!isComponent.has(helper)) run.add(helper)
      }
    }
    return positions
  })

  const lastPositions = new Map<string | undefined, number>()
  return (mixin, writer) => {
    const components = componentMixins(writer)
    const positions = positionsByMixin(components).get(mixin) ?? []
    // A helper's rule belongs to the component that wrote the rule before it, or else to the next that uses the helper.
    const last = lastPositions.get(writer) ?? 0
    const position = positions.find((candidate) => candidate >= last) ?? positions.at(-1)
    if (position === undefined) return undefined
    lastPositions.set(writer, position)
    return components[position]?.file
  }
}
