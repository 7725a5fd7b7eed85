import alias from 'sassdoc/dist/annotation/annotations/alias.js'
import required from 'sassdoc/dist/annotation/annotations/require.js'
import see from 'sassdoc/dist/annotation/annotations/see.js'
import type { Options } from '../model/options.ts'
import type { Reading, SassdocRecord } from '../model/reading.ts'
import { annotationsFor, createAnnotation, fillIn } from './dialects/sassdoc-annotations.ts'
import { byCodePoint } from './paths.ts'

/** SassDoc would need to be told to fill these in, and without them a private or renamed item is misreported. */
const ALWAYS_FILLED = ['access', 'name']

/** The array that `sassdoc --parse` prints: the items with a `///` comment, by group, file and line. */
export async function toSassdocData(reading: Reading, options: Options): Promise<unknown[]> {
  const parsers = annotationsFor(options)
  const linkers = [alias, required, see].map((module) => createAnnotation(module, options))
  const annotations = [...new Set(parsers.values())]
    .map((annotation) =>
      annotation.isCustom ? annotation : (linkers.find(({ name }) => name === annotation.name) ?? annotation),
    )
    .sort((a, b) => Number(a.isCustom ?? 0) - Number(b.isCustom ?? 0) || byCodePoint(a.name, b.name))
  const filled = [...ALWAYS_FILLED, ...options.autofill.map((word) => parsers.get(word)?.name)]

  const records: SassdocRecord[] = JSON.parse(JSON.stringify(reading.sassdoc ?? []))
  for (const record of records) {
    // SassDoc drops the written `@throw` tags of an item whose code has an `@error`.
    const written = record.throw as string[] | undefined
    for (const annotation of annotations) {
      if (!annotation.isCustom) fillIn(record, annotation, filled.includes(annotation.name))
    }
    if (written) record.throw = [...new Set([...written, ...(record.throw as string[])])]
  }
  records.sort((a, b) => byCodePoint(String(a.group), String(b.group)))
  await Promise.all(annotations.map((annotation) => annotation.resolve?.(records)))
  return JSON.parse(JSON.stringify(records))
}
