import type { Container, Root, Rule } from 'postcss'
import { conditionsOf } from '../css/parse.ts'

/** The rules of `after`, cut down to the selectors that they lack in `before`. */
export function extendedRules(after: Root | undefined, before: Root | undefined): string {
  if (!after || !before) return ''
  const keyOf = (rule: Rule, selector: string): string =>
    [...conditionsOf(rule.parent), selector, ...rule.nodes].join('\n')
  const known = new Set<string>()
  before.walkRules((rule) => {
    for (const selector of rule.selectors) known.add(keyOf(rule, selector))
  })

  function prune(parent: Container): void {
    parent.each((node) => {
      if (node.type === 'atrule' && node.nodes) prune(node)
      const gained = node.type === 'rule' ? node.selectors.filter((selector) => !known.has(keyOf(node, selector))) : []
      if (node.type === 'rule' && gained.length > 0) node.selector = gained.join(', ')
      else if (node.type !== 'atrule' || !node.nodes?.length) node.remove()
    })
  }
  prune(after)
  return after.nodes.join('\n\n')
}
