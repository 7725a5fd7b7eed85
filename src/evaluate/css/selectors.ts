import { selectorSpecificity } from '@csstools/selector-specificity'
import type { Container, Document, Root, Rule } from 'postcss'
import selectorParser from 'postcss-selector-parser'
import type { CompiledSelector } from '../../model/evaluation.ts'
import type { Authorship } from './authorship.ts'
import type { ExtensionFinder } from './extensions.ts'

type Facts = Pick<CompiledSelector, 'classes' | 'specificity'>

export function compiledSelectors(
  root: Root,
  authorship: Authorship,
  extensionOf: ExtensionFinder,
): CompiledSelector[] {
  const parser = selectorParser()
  const known = new Map<string, Facts>()
  const found: CompiledSelector[] = []
  root.walkRules((rule) => {
    const conditions = conditionsOf(rule.parent)
    const author = authorship.ofNode(rule)
    if (!author || conditions.some((condition) => /^@[\w-]*keyframes\b/.test(condition))) return
    const declarations = declarationsOf(rule)
    const selectors = rule.selectors
    for (const selector of selectors) {
      const facts = known.get(selector) ?? factsOf(selector, parser)
      known.set(selector, facts)
      const extension = extensionOf(selector, selectors, author.text)
      found.push({ selector, ...facts, conditions, declarations, file: author.file, line: author.line, ...extension })
    }
  })
  return found
}

function factsOf(text: string, parser: ReturnType<typeof selectorParser>): Facts {
  try {
    const selector = parser.astSync(text).first
    const classes = new Set<string>()
    selector.walkClasses(({ value }) => void classes.add(value))
    const { a, b, c } = selectorSpecificity(selector)
    return { classes: [...classes], specificity: [a, b, c] }
  } catch {
    // Sass lets through some selectors that no browser reads.
    return { classes: [], specificity: [0, 0, 0] }
  }
}

export function conditionsOf(parent: Container | Document | undefined): string[] {
  if (!parent) return []
  const outer = conditionsOf(parent.parent)
  return 'params' in parent && 'name' in parent ? [...outer, `@${parent.name} ${parent.params}`.trim()] : outer
}

function declarationsOf({ nodes }: Rule): [string, string][] {
  return nodes.flatMap((node) =>
    node.type === 'decl' ? [[node.prop, node.important ? `${node.value} !important` : node.value]] : [],
  )
}
