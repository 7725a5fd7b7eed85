import type { Example, Item } from '../../model/item.ts'
import type { ExampleTemplates } from './example-templates.ts'
import { modifierClass, withModifierAttributes } from './kss-modifier.ts'
import { MODIFIER_MARK, withModifierClass } from './kss-placeholder.ts'
import type { KssSections } from './kss-sections.ts'

const INSERT = /<sg-insert>([^<]*)<\/sg-insert>/gi
/** Sections that insert each other twice over would grow without bound. */
const MAX_INSERTS = 500

/** An example's HTML, plain or with a KSS modifier. Nothing where it is not markup, or cannot be rendered. */
export type MarkupOf = (example: Example, item: Item, modifier?: string) => string | undefined

/** `2.1` is a section's plain markup, `2.1-3` has its third modifier, and `2.1-all` has each in turn. */
function insertedBy(reference: string, sections: KssSections): Parameters<MarkupOf>[] | undefined {
  const whole = sections.find(reference)
  if (whole) return [[whole.example, whole.item]]
  const [, name = '', which] = /^(.+)-(\d+|all)$/.exec(reference.trim()) ?? []
  const section = sections.find(name)
  const modifiers = section?.item.modifiers?.filter((_, index) => which === 'all' || index + 1 === Number(which))
  return section && modifiers?.length ? modifiers.map(({ name }) => [section.example, section.item, name]) : undefined
}

export function createMarkupOf(sections: KssSections, templates: ExampleTemplates): MarkupOf {
  const open: Example[] = []
  let inserts = 0

  function insert(reference: string, example: Example, item: Item): string {
    const inserted = insertedBy(reference, sections)
    const isEndless = inserted?.some(([other]) => open.includes(other)) || ++inserts > MAX_INSERTS
    if (inserted && !isEndless) return inserted.map((one) => markupOf(...one) ?? '').join('\n')
    templates.diagnostics.push({
      code: 'broken-template',
      severity: 'warning',
      message: `<sg-insert> names "${reference.trim()}", which ${inserted ? 'would be inserted without end' : 'is no section with markup'}.`,
      remedy: "Give the reference from another section's `Styleguide` line.",
      file: item.file,
      line: example.line,
    })
    return ''
  }

  const markupOf: MarkupOf = (example, item, modifier = '') => {
    const engine = templates.engineOf(example, item)
    if (!engine && example.language !== 'html') return undefined
    const classes = modifierClass(modifier)
    const code = MODIFIER_MARK.test(example.code)
      ? withModifierAttributes(example.code, modifier, MODIFIER_MARK)
      : example.code
    const html = engine ? templates.render(engine, { ...example, code }, item, classes) : code
    if (html === undefined) return undefined
    if (open.length === 0) inserts = 0
    open.push(example)
    const whole = withModifierClass(html, classes).replace(INSERT, (_, name: string) => insert(name, example, item))
    open.pop()
    return whole
  }
  return markupOf
}
