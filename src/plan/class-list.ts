import type { CompiledSelector } from '../model/evaluation.ts'
import type { ClassGroup, ClassRow } from '../model/page.ts'
import { groupBy } from '../support/group-by.ts'
import { fragmentOf, pageOf } from '../support/links.ts'
import type { Targets } from './targets.ts'

interface SelectorRow {
  compiled: CompiledSelector
  /** The class that the selector is about. */
  subject: string
  row: ClassRow
}

/** `card__title--big` belongs to `card`; so does `card-title`, where `card` is a class of the same page. */
function blockOf(name: string, own: Set<string>): string {
  const stem = name.split(/(?<=.)(?:__|--)/, 1)[0] ?? name
  const starts = [...stem.matchAll(/(?<=.)-/g)].map(({ index }) => stem.slice(0, index))
  return starts.find((start) => own.has(start)) ?? stem
}

function roleOf(name: string): ClassRow['role'] {
  if (/.--./.test(name)) return 'modifier'
  return /.__./.test(name) ? 'element' : undefined
}

/** One row for each distinct selector, with every condition that it appears under. */
function listSelectors(selectors: CompiledSelector[], own: Set<string>): SelectorRow[] {
  const listed = new Map<string, SelectorRow>()
  for (const compiled of selectors) {
    const { selector, classes, conditions } = compiled
    const subject = classes.find((name) => own.has(name)) ?? classes[0]
    if (subject === undefined) continue
    const row: ClassRow = listed.get(selector)?.row ?? {
      ids: [],
      selector,
      role: roleOf(subject),
      specificity: compiled.specificity.join('-'),
      conditions: [],
      always: false,
      extends: [],
    }
    const condition = conditions.join(' ')
    if (!condition) row.always = true
    else if (!row.conditions.includes(condition)) row.conditions.push(condition)
    if (compiled.extends && !row.extends.some(({ text }) => text === compiled.extends))
      row.extends.push({ text: compiled.extends })
    listed.set(selector, { compiled, subject, row })
  }
  return [...listed.values()]
}

/** Puts the fragment of each class on the shortest selector that names it. */
function assignFragments(targets: Targets, listed: SelectorRow[], own: Set<string>): void {
  const rowByClass = new Map<string, ClassRow>()
  for (const { compiled, row } of listed) {
    for (const name of compiled.classes.filter((one) => own.has(one))) {
      if (row.selector.length < (rowByClass.get(name)?.selector.length ?? Number.POSITIVE_INFINITY))
        rowByClass.set(name, row)
    }
  }
  for (const [name, row] of rowByClass) row.ids.push(fragmentOf(targets.classes.get(name) ?? ''))
}

/** The class list of a page, whole and without its links. */
export function classList(page: string, selectors: CompiledSelector[], targets: Targets): ClassGroup[] {
  const named = selectors.flatMap(({ classes }) => classes)
  const own = new Set(named.filter((name) => pageOf(targets.classes.get(name) ?? '') === page))
  const listed = listSelectors(selectors, own)
  assignFragments(targets, listed, own)

  const blocks = groupBy(listed, ({ subject }) => blockOf(subject, own))
  const groups = [...blocks].map(([block, members]) => ({ block: `.${block}`, rows: members.map(({ row }) => row) }))
  const alone = groups.filter(({ rows }) => rows.length === 1).flatMap(({ rows }) => rows)
  return [...groups.filter(({ rows }) => rows.length > 1), ...(alone.length > 0 ? [{ rows: alone }] : [])]
}
