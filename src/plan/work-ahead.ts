import type { CompiledSelector } from '../model/evaluation.ts'
import { inSlices } from '../model/in-slices.ts'
import type { Outline } from '../model/outline.ts'
import type { Reading } from '../model/reading.ts'
import { sourceCode } from './source.ts'
import { knownSpecimens, selectorsByPage } from './specimens/known.ts'
import { createTypesetting, type Typesetting } from './typesetting.ts'

/** What there is to go by while Sass is still at work. */
interface Foresight {
  reading: Reading
  outline: Outline
  /** Known before the examples have compiled. */
  selectors: Promise<CompiledSelector[]>
  isOver(): boolean
}

/** Spends the time that Node would wait for Sass on work that the pages will then find done. */
export async function workAhead(foresight: Foresight): Promise<Typesetting> {
  const typesetting = createTypesetting()
  const { highlight, parseProse } = typesetting
  const { reading, outline, isOver } = foresight
  const code = { files: new Map(reading.files.map((file) => [file.path, file])), highlight }
  await inSlices(reading.items, (item) => {
    if (isOver() || !outline.itemUrls[item.id]) return
    if (item.kind !== 'variable') sourceCode(code, item)
    for (const example of item.examples ?? []) highlight(example.code, example.language)
    for (const { description } of [item, ...(item.params ?? [])]) if (description) parseProse(description)
  })
  const selectors = await foresight.selectors
  await inSlices(selectorsByPage(selectors, outline).values(), (own) => {
    for (const { html } of isOver() ? [] : knownSpecimens(selectors)(own)) highlight(html, 'html')
  })
  return typesetting
}
