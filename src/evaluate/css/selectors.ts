import { selectorSpecificity } from '@csstools/selector-specificity'
import { list, type Root, type Rule } from 'postcss'
import selectorParser from 'postcss-selector-parser'
import type { CompiledSelector } from '../../model/evaluation.ts'
import { memoize } from '../../support/memoize.ts'
import type { Attributor } from './attribution.ts'
import type { ExtensionFinder } from './extensions.ts'
import { conditionsOf } from './parse.ts'

type SelectorInfo = Pick<CompiledSelector, 'classes' | 'specificity'>

export function compiledSelectors(
  root: Root,
  attributor: Attributor,
  extensionOf: ExtensionFinder,
): CompiledSelector[] {
  const infoOf = selectorReader()
  const found: CompiledSelector[] = []
  root.walkRules((rule) => {
    const conditions = conditionsOf(rule.parent)
    const author = attributor.ofNode(rule)
    if (!author || conditions.some((condition) => /^@[\w-]*keyframes\b/.test(condition))) return
    const declarations = declarationsOf(rule)
    const { selectors } = rule
    for (const selector of selectors) {
      const extension = extensionOf(selector, selectors, author.text)
      found.push({
        selector,
        ...infoOf(selector),
        conditions,
        declarations,
        file: author.file,
        line: author.line,
        ...extension,
      })
    }
  })
  return found
}

/** A stylesheet has far fewer distinct compound selectors than selectors, so each is parsed once and the results added. */
function selectorReader(): (selector: string) => SelectorInfo {
  const parser = selectorParser()
  const parsed = memoize((text: string) => parseSelector(text, parser))
  return memoize((selector: string): SelectorInfo => {
    // A space can end an escape, and be a part of an attribute selector.
    const compounds = (/\\|\[[^\]]*\s/.test(selector) ? [selector] : list.space(selector)).map(parsed)
    const total = (place: 0 | 1 | 2): number => compounds.reduce((sum, { specificity }) => sum + specificity[place], 0)
    return {
      classes: [...new Set(compounds.flatMap(({ classes }) => classes))],
      specificity: [total(0), total(1), total(2)],
    }
  })
}

function parseSelector(text: string, parser: ReturnType<typeof selectorParser>): SelectorInfo {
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

export function declarationsOf({ nodes }: Rule): [string, string][] {
  return nodes
    .filter((node) => node.type === 'decl')
    .map(({ prop, value, important }) => [prop, important ? `${value} !important` : value])
}
