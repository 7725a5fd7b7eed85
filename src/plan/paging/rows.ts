import type { Entry, Item } from '../../model/item.ts'
import type { Anchor } from '../../model/library.ts'
import type { Component } from '../../model/outline.ts'
import type { CustomProperty } from '../../model/property.ts'
import type { Name } from '../../model/search.ts'
import { chapterOf } from '../../read/chapter.ts'
import { SourceText } from '../../sass/source-text.ts'
import { fragmentOf } from '../../support/links.ts'
import { memoize } from '../../support/memoize.ts'
import { entryName, writtenName } from '../../support/names.ts'
import { itemsOf, type SiteContext } from '../context.ts'
import { MAX_CODE_LENGTH } from '../highlight/index.ts'
import { anchorKey, stylesheetParts } from '../pages/anchors.ts'
import { listedNames } from '../pages/names.ts'
import { MAX_OTHER_VALUES } from '../pages/properties.ts'
import { entryReaders, LONG_MAP, listedEntries } from '../pages/variables.ts'
import { MAX_TEXT_LENGTH } from './clip.ts'
import type { Row } from './split.ts'

// Pages are rendered on demand, but every link must know its page beforehand, so sizes are estimated from the data.
// The bytes of the markup around a text:
const ROW = 450
const LINK = 130
const MEMBER = 2000
/** How many times longer highlighting makes code. */
const HIGHLIGHTING = 7

const sum = (numbers: number[]): number => numbers.reduce((total, number) => total + number, 0)
const countOf = (text: string | undefined, pattern: RegExp): number => text?.match(pattern)?.length ?? 0

/** Escaping lengthens a text, and each name in it may become a link. */
function textBytes(text = ''): number {
  const shown = text.slice(0, MAX_TEXT_LENGTH)
  return Buffer.byteLength(shown) + countOf(shown, /["'<>&]/g) * 5 + countOf(shown, /\$|var\(|`/g) * LINK
}

function codeBytes(length = 0): number {
  return length > MAX_CODE_LENGTH ? Math.min(length, MAX_TEXT_LENGTH) * 2 : length * HIGHLIGHTING
}

/** What variables and other members have in common. */
function itemBytes({ usage }: SiteContext, item: Item): number {
  const examples = (item.examples ?? []).map(
    ({ code, css }) => (MEMBER + codeBytes(code.length)) * (1 + (item.modifiers?.length ?? 0)) + codeBytes(css?.length),
  )
  const tags = JSON.stringify(item.tags ?? {}).length * 3
  return textBytes(item.description) + tags + sum(examples) + usage.usersOf(item).length * LINK
}

function rowAt(url: string | undefined, label: string, bytes: number): Row {
  const fragment = fragmentOf(url ?? '')
  return { key: fragment, label, fragments: [fragment], bytes: bytes + fragment.length * 2 + label.length * 3 }
}

function variableRows(site: SiteContext, item: Item): Row[] {
  const valueBytes = ({ value, computed }: Entry | Item): number => textBytes(value ?? computed) + textBytes(computed)
  const entries = listedEntries(site, item).map(({ entry, url }, index) => {
    const readers = entryReaders(site, item, entry.path).users.length * LINK
    const bytes = ROW + item.id.length + valueBytes(entry) + textBytes(entry.description) + readers
    return { ...rowAt(url, entryName(item.name, entry.path), bytes), isFarDown: index >= LONG_MAP }
  })
  const value = entries.length > 0 ? textBytes(item.value) : valueBytes(item)
  const own = rowAt(item.url, `$${item.name}`, ROW + item.id.length + value + itemBytes(site, item))
  const chapter = chapterOf(item)
  return [chapter ? { ...own, fragments: [...own.fragments, chapter.id] } : own, ...entries]
}

function propertyRow({ name, url, description, values }: CustomProperty): Row {
  const shown = values.slice(0, MAX_OTHER_VALUES + 1).map(({ selector, conditions = [], value, resolved }) => {
    return ROW / 2 + textBytes([selector, selector, ...conditions, value, resolved, resolved].join())
  })
  return rowAt(url, name, ROW + textBytes(description) + sum(shown))
}

function classRows({ classesOn }: SiteContext, page: string): Row[] {
  return classesOn(page).flatMap(({ rows }) =>
    rows.map(({ selector, ids, conditions, extends: extended }) => {
      const markup = ROW / 2 + ROW / rows.length + (ids.length + conditions.length) * 20 + extended.length * LINK
      const bytes = markup + textBytes([selector, ...ids, ...conditions].join())
      return { key: selector, label: selector, fragments: ids, bytes }
    }),
  )
}

export function anchorRows({ targets }: SiteContext, anchors: Anchor[], hasFragments: boolean): Row[] {
  return anchors.map((anchor) => ({
    key: anchorKey(anchor),
    label: anchor.title,
    fragments: hasFragments ? [fragmentOf(targets.anchors.get(anchor) ?? '')] : [],
    bytes: ROW + 3 * LINK + textBytes(anchor.title) + textBytes(anchor.description),
  }))
}

/** Gives the lists of a component's page, in its order. */
export function componentRows(site: SiteContext): (component: Component) => Row[][] {
  const sourceOf = memoize((file: string) => new SourceText(site.files.get(file)?.text ?? ''))

  function memberRow(item: Item): Row {
    const text = sourceOf(item.file)
    const source = codeBytes(text.offsetOf(item.endLine + 1) - text.offsetOf(item.line))
    const links = ((item.uses?.length ?? 0) + (item.keyReads?.length ?? 0)) * LINK
    const bytes = MEMBER + source + links + (item.params?.length ?? 0) * ROW + itemBytes(site, item)
    return rowAt(item.url, writtenName(item.kind, item.name), bytes)
  }

  return (component) => {
    const items = itemsOf(site, component)
    return [
      items.filter(({ kind }) => kind === 'rule').map(memberRow),
      items.flatMap((item) => (item.kind === 'variable' ? variableRows(site, item) : [])),
      (site.propertiesByPage.get(component.url) ?? []).map(propertyRow),
      items.filter(({ kind }) => kind !== 'rule' && kind !== 'variable').map(memberRow),
      classRows(site, component.url),
      anchorRows(site, site.anchorsByPage.get(component.url) ?? [], true),
    ]
  }
}

export function nameRows(names: Name[]): Row[] {
  return listedNames(names).map(({ kind, name, url, page }) => ({
    key: url,
    label: writtenName(kind, name),
    fragments: [],
    bytes: LINK / 2 + url.length + name.length + page.length,
  }))
}

export function stylesheetRows(site: SiteContext): Row[] {
  return stylesheetParts(site).map(({ id, text }) => {
    return { key: id, label: id, fragments: [id], bytes: text.length + countOf(text, /["'<>&]/g) * 5 + LINK }
  })
}
