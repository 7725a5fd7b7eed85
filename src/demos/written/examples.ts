import type { Evaluation } from '../../model/evaluation.ts'
import type { Example, Item } from '../../model/item.ts'
import type { Demo } from '../demo.ts'
import type { Frames } from '../frames.ts'
import { variantsOf } from './kss-modifiers.ts'

/** The demos of each HTML example in an item's comment, styled by the item's other examples. */
export function exampleDemos(item: Item, { selectors }: Evaluation, frames: Frames): [Example, Demo[]][] {
  const examples = item.examples ?? []
  const styles = examples.map(({ language, code, css }) => (language === 'css' ? code : (css ?? '')))
  const demosOf = (example: Example): Demo[] =>
    variantsOf(example.code, item, selectors).map(({ title = example.title, html, css }) => {
      const frame = frames.add(item.id, { origin: 'written', html, css: [...styles, css].join('\n').trim() })
      return { origin: 'written', title, html, file: item.file, frame }
    })
  return examples.filter(({ language }) => language === 'html').map((example) => [example, demosOf(example)])
}
