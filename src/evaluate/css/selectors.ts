import { selectorSpecificity } from '@csstools/selector-specificity'
import type { Root, Rule } from 'postcss'
import selectorParser from 'postcss-selector-parser'
import type { CompiledSelector } from '../../model/evaluation.ts'
import { inSlices } from '../../support/in-slices.ts'
import { memoize } from '../../support/memoize.ts'
import type { Authorship } from './authorship.ts'
import type { ExtensionFinder } from './extensions.ts'
import { conditionsOf, selectorsOf } from './parse.ts'

type Facts = Pick<CompiledSelector, 'classes' | 'specificity'>

export async function compiledSelectors(
  root: Root,
  authorship: Authorship,
  extensionOf: ExtensionFinder,
): Promise<CompiledSelector[]> {
  const parser = selectorParser()
  const factsFor = memoize((selector: string) => factsOf(selector, parser))
  const found: CompiledSelector[] = []
  const rules: Rule[] = []
  root.walkRules((rule) => void rules.push(rule))
  await inSlices(rules, (rule) => {
    const conditions = conditionsOf(rule.parent)
    const author = authorship.ofNode(rule)
    if (!author || conditions.some((condition) => /^@[\w-]*keyframes\b/.test(condition))) return
    const declarations = declarationsOf(rule)
    const selectors = selectorsOf(rule)
    for (const selector of selectors) {
      const { classes, specificity } = factsFor(selector)
      const extension = extensionOf(selector, selectors, author.text)
      const compiled = {
        selector,
        classes,
        specificity,
        conditions,
        declarations,
        file: author.file,
        line: author.line,
      }
      found.push(Object.assign(compiled, extension))
    }
  })
  return found
}

/** Most selectors have only tags, classes, combinators and pseudo-classes that count for one, which need no parser. */
const PLAIN = /^(?:[ >+~]|(?:\.|::?)?[a-z_-][\w-]*(?![\w-]))+$/i
const PART = /(\.|::?)?([\w-]+)/g
const OLD_PSEUDO_ELEMENT = /^(before|after|first-line|first-letter)$/i
const COUNTS_FOR_NOTHING = /:(where|is|not|has|matches|view-transition)/i

function plainFacts(text: string): Facts {
  const classes = new Set<string>()
  const specificity: Facts['specificity'] = [0, 0, 0]
  for (const [, sign, name = ''] of text.matchAll(PART)) {
    if (sign === '.') classes.add(name)
    specificity[sign === '.' || (sign === ':' && !OLD_PSEUDO_ELEMENT.test(name)) ? 1 : 2]++
  }
  return { classes: [...classes], specificity }
}

function factsOf(text: string, parser: ReturnType<typeof selectorParser>): Facts {
  if (text.length < 1000 && PLAIN.test(text) && !COUNTS_FOR_NOTHING.test(text)) return plainFacts(text)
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

function declarationsOf({ nodes }: Rule): [string, string][] {
  return nodes
    .filter((node) => node.type === 'decl')
    .map(({ prop, value, important }) => [prop, important ? `${value} !important` : value])
}
