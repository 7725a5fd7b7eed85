import type { Diagnostic } from '../../model/diagnostic.ts'
import type { Evaluation } from '../../model/evaluation.ts'
import type { Example, Item } from '../../model/item.ts'
import type { Options } from '../../model/options.ts'
import type { Demo } from '../demo.ts'
import type { Frames } from '../frames.ts'
import { createMarkupOf } from './example-markup.ts'
import { ExampleTemplates } from './example-templates.ts'
import { stateRules } from './kss-modifier.ts'
import { kssSections } from './kss-sections.ts'

export interface ExampleDemos {
  /** The demos of each example of markup in an item's comment, styled by the item's other examples. */
  of(item: Item): [Example, Demo[]][]
  /** These grow with each call. The inputs are the files that templates read. */
  diagnostics: Diagnostic[]
  inputs: string[]
}

interface Variant {
  title?: string
  html: string
  css: string
}

export function exampleDemos(root: string, evaluation: Evaluation, options: Options, frames: Frames): ExampleDemos {
  const sections = kssSections(evaluation.library.items)
  const templates = new ExampleTemplates(root, sections, options)
  const markupOf = createMarkupOf(sections, templates)

  /** The markup as it is, and once for each KSS modifier that changes it. */
  function variantsOf(example: Example, item: Item): Variant[] {
    const plain = markupOf(example, item)
    if (plain === undefined) return []
    const variants = (item.modifiers ?? []).flatMap(({ name, description }) => {
      const html = markupOf(example, item, name) ?? plain
      const title = description ? `${name}: ${description}` : name
      return html === plain ? [] : { title, html, css: stateRules(name, evaluation.selectors) }
    })
    return [{ title: example.title, html: plain, css: '' }, ...variants]
  }

  function demosOf(example: Example, item: Item): Demo[] {
    const styles = (item.examples ?? []).map(({ language, code, css }) => (language === 'css' ? code : (css ?? '')))
    return variantsOf(example, item).map(({ title, html, css }) => {
      const content = { html: sections.wrap(html, item), css: [...styles, css].join('\n').trim() }
      const frame = frames.add(item.id, { origin: 'written', ...content })
      return { origin: 'written', title, html, file: example.file ?? item.file, frame }
    })
  }

  return {
    of: (item) =>
      (item.examples ?? [])
        .map((example): [Example, Demo[]] => [example, demosOf(example, item)])
        .filter(([, demos]) => demos.length > 0),
    diagnostics: templates.diagnostics,
    inputs: templates.inputs,
  }
}
