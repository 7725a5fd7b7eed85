import path from 'node:path'
import type { Example, Item } from '../../model/item.ts'
import { DEMO_END, DEMO_START } from '../../support/frames.ts'

const WRAPPER_CONTENT = /<sg-wrapper-content\s*\/?>(?:\s*<\/sg-wrapper-content>)?/i

/** The sections of a KSS style guide, by the names that markup gives them. */
export interface KssSections {
  /** By its reference or, as kss-node allows, by the name of its markup file. */
  find(name: string): { item: Item; example: Example } | undefined
  markupFiles: string[]
  /** The markup inside the section's `sg-wrapper`, and inside those of the sections above it. */
  wrap(html: string, item: Item): string
}

export function kssSections(items: Item[]): KssSections {
  const sections = items.filter(({ dialect }) => dialect === 'kss')
  const markups = sections.flatMap((item) => (item.examples ?? []).map((example) => ({ item, example })))
  const byName = new Map<string, (typeof markups)[number]>()
  const wrappers = new Map(sections.flatMap(({ groups = [], wrapper }) => (wrapper ? [[groups[0], wrapper]] : [])))
  for (const markup of markups.reverse()) {
    const { file } = markup.example
    const names = [markup.item.groups?.[0], file && path.posix.basename(file), file && path.posix.parse(file).name]
    for (const name of names) if (name) byName.set(name.toLowerCase(), markup)
  }

  return {
    find: (name) => byName.get(name.trim().replace(/\.$/, '').replaceAll(' - ', '.').toLowerCase()),
    markupFiles: markups.flatMap(({ example }) => example.file ?? []),
    wrap(html, { groups: [reference = ''] = [], wrapper, dialect }) {
      if (dialect !== 'kss') return html
      const parts = reference.split('.')
      const above = parts.slice(1).map((_, index) => wrappers.get(parts.slice(0, -1 - index).join('.')))
      const usable = [wrapper, ...above].filter((one) => one !== undefined).filter((one) => WRAPPER_CONTENT.test(one))
      if (usable.length === 0) return html
      return usable.reduce((inner, outer) => outer.replace(WRAPPER_CONTENT, () => inner), DEMO_START + html + DEMO_END)
    },
  }
}
