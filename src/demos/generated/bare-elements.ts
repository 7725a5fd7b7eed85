import type { CompiledSelector } from '../../model/evaluation.ts'
import { paints } from './appearance.ts'
import { element } from './elements.ts'
import type { Sample } from './layout.ts'
import type { SampleGroup } from './samples.ts'
import type { Rule, Sheet } from './sheet.ts'

const FAMILIES: [title: string, shape: Sample['shape'], tags: string][] = [
  ['Headings', 'text', 'h1 h2 h3 h4 h5 h6'],
  ['Inline text', 'inline', 'a strong em small mark code kbd'],
  ['Blocks of text', 'text', 'p blockquote pre ul ol hr details'],
  ['Article', 'box', 'article'],
  ['Table', 'box', 'table'],
  ['Controls', 'box', 'input select textarea progress meter button'],
]

function bareTag(rule: Rule): string | undefined {
  const [compound, ...others] = rule.compounds
  if (others.length > 0 || compound.classes.length > 0 || compound.isConditional || compound.pseudoElement)
    return undefined

  if (compound.type) return compound.type === 'text' ? 'input' : undefined
  return compound.tag?.replace(/^t(head|body|r|h|d)$/, 'table')
}

/** Samples of the elements that rules style without any class. */
export function bareElements(own: CompiledSelector[], sheet: Sheet): SampleGroup[] {
  const styled = new Set(sheet.rules(own.filter(paints)).map(bareTag))
  return FAMILIES.flatMap(([title, shape, tags]) => {
    const samples = tags
      .split(' ')
      .filter((tag) => styled.has(tag))
      .map((tag) => ({ markup: element(tag, [], `<${tag}>`), label: `<${tag}>`, shape }))
    return samples.length > 0 ? { title, samples } : []
  })
}
