import type { Evaluation } from '../model/evaluation.ts'
import type { Example, Item } from '../model/item.ts'
import type { Reading } from '../model/reading.ts'
import { carriedAnchors } from './anchors.ts'
import { mapRows } from './map-rows.ts'
import type { Value } from './values.ts'

export type ExampleResult = Pick<Example, 'css' | 'result' | 'error'>

export interface Results {
  value(item: Item): Value | undefined
  example(item: Item, example: Example): ExampleResult | undefined
}

/** The reading's items with what Sass says of them. */
export function assembleItems(items: Item[], results: Results): Item[] {
  return items.map((item) => {
    const value = item.kind === 'variable' ? results.value(item) : undefined
    const entries = value && mapRows(item, value.leaves)
    return {
      ...item,
      ...(value && { computed: value.computed, computedType: value.computedType }),
      ...(entries?.length && { entries }),
      ...(item.examples && { examples: item.examples.map((each) => ({ ...each, ...results.example(item, each) })) }),
    }
  })
}

export function demoKey(file: string, line: number): string {
  return `${file}:${line}`
}

/** A new reading with the results of the previous one, to show while Sass is still at work. */
export function carryOver(reading: Reading, previous: Evaluation): Evaluation {
  const before = new Map(previous.library.items.map((item) => [item.id, item]))
  const items = assembleItems(reading.items, {
    value({ id, value }) {
      const { value: written, computed, computedType = '', entries = [] } = before.get(id) ?? {}
      if (computed === undefined || written !== value) return undefined
      const leaves = entries.flatMap(({ path, computed, computedType = '' }) =>
        computed === undefined ? [] : [{ path, computed, computedType }],
      )
      return { computed, computedType, leaves }
    },
    example({ id }, { code }) {
      const { css, result, error } = before.get(id)?.examples?.find((each) => each.code === code) ?? {}
      return Object.fromEntries(Object.entries({ css, result, error }).filter(([, text]) => text !== undefined))
    },
  })
  const demos = reading.content.flatMap(({ file, demos }) =>
    demos.flatMap(({ code, line }) => {
      const known = Object.values(previous.demos).find((demo) => demo.code === code)
      return known ? [[demoKey(file, line), known] as const] : []
    }),
  )
  const library = {
    ...previous.library,
    items,
    anchors: carriedAnchors(reading.anchors, previous.library.anchors),
    diagnostics: [...reading.diagnostics, ...(previous.diagnostics ?? [])],
  }
  return { ...previous, library, demos: Object.fromEntries(demos) }
}
