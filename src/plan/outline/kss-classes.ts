import type { Evaluation } from '../../model/evaluation.ts'
import type { Item } from '../../model/item.ts'
import type { Outline } from '../../model/outline.ts'
import { groupBy } from '../../support/group-by.ts'
import { pageOf } from '../../support/links.ts'

type KssClasses = Pick<Outline, 'ruleUrls' | 'classUrls'>

/** One file may hold the KSS blocks of several pages. A rule then belongs to the page of the block above it. */
export function placeKssClasses(
  items: Item[],
  evaluation: Evaluation | undefined,
  { itemUrls, fileUrls }: Pick<Outline, 'itemUrls' | 'fileUrls'>,
): KssClasses {
  const placed: KssClasses = { ruleUrls: {}, classUrls: {} }
  const blocks = groupBy(items, ({ id, dialect, kind, file }) =>
    dialect === 'kss' && kind === 'rule' && itemUrls[id] ? file : undefined,
  )
  if (!evaluation || blocks.size === 0) return placed
  const classFiles = new Map(evaluation.library.classes.map(({ name, file }) => [name, file]))
  const pages = new Map<string, { page: string; isAlone: boolean }>()
  for (const { selector, classes, file, line = 0 } of evaluation.selectors) {
    const block = blocks.get(file)?.findLast((item) => item.line <= line)
    const page = block ? pageOf(itemUrls[block.id] ?? '') : (fileUrls[file] ?? '')
    if (block && page !== fileUrls[file]) placed.ruleUrls[`${file}:${line}`] = page
    for (const name of classes.filter((each) => classFiles.get(each) === file)) {
      // A class is listed where it stands alone, or else where it is first named.
      const [known, isAlone] = [pages.get(name), selector === `.${name}`]
      if (!known || (isAlone && !known.isAlone)) pages.set(name, { page, isAlone })
    }
  }
  for (const [name, { page }] of pages) {
    if (page && page !== fileUrls[classFiles.get(name) ?? '']) placed.classUrls[`.${name}`] = page
  }
  return placed
}
