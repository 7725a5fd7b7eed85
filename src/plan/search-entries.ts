import type { Item } from '../model/item.ts'
import type { Name, SearchDocument } from '../model/search.ts'
import { fragmentOf, HOME_URL, pageOf } from '../support/links.ts'
import { inlineText } from '../support/markdown.ts'
import { entryName, writtenName } from '../support/names.ts'
import { contentOf, itemsOf, type SiteContext } from './context.ts'
import type { Content } from './prose/content.ts'
import { plainText, summaryOf } from './prose/markdown.ts'

type Part = SearchDocument['parts'][number]

function itemNames({ targets }: SiteContext, item: Item, page: string): Name[] {
  const { kind, name, url = '', entries = [] } = item
  const urls = targets.entries.get(item.id) ?? []
  return [
    { kind, name: (kind === 'rule' && item.title) || name, url, page, summary: summaryOf(item.description) },
    ...entries.flatMap((entry, index): Name | [] => {
      const { path, description, computed, value } = entry
      if (targets.copies.has(entry)) return []
      return {
        kind: 'key',
        name,
        path,
        url: urls[index] ?? url,
        page,
        summary: summaryOf(description ?? computed ?? value),
      }
    }),
  ]
}

export function listNames(site: SiteContext): Name[] {
  const { components, targets, outline } = site
  const titleAt = (url: string): string => components.get(pageOf(url))?.title ?? ''
  return [
    ...[...components.values()].flatMap((component) =>
      itemsOf(site, component).flatMap((item) => (item.isNote ? [] : itemNames(site, item, component.title))),
    ),
    ...[...site.propertiesByPage.values()].flat().map(({ name, url = '', description, values: [main] }): Name => {
      const summary = summaryOf(description) ?? main?.resolved ?? main?.value
      return { kind: 'property', name, url, page: titleAt(url), summary }
    }),
    ...[...targets.classes].map(([name, url]): Name => ({ kind: 'class', name, url, page: titleAt(url) })),
    ...[...targets.anchors].map(([{ title, description }, url]): Name => {
      return { kind: 'anchor', name: title, url, page: titleAt(url), summary: summaryOf(description) }
    }),
    ...outline.guides.map(({ title, url }): Name => ({ kind: 'page', name: title, url, page: site.t('nav.guides') })),
    ...outline.sections.flatMap((section) =>
      [section, ...section.components].map(
        ({ title, url }): Name => ({ kind: 'page', name: title, url, page: section.title }),
      ),
    ),
  ]
}

function proseParts(title: string, opening: string | undefined, content: Content | undefined): Part[] {
  const lead = [content?.page.frontMatter.description, opening].filter(Boolean).join(' ')
  let part: Part = { kind: 'page', title, text: plainText(lead) }
  const parts = [part]
  for (const [index, token] of content?.tokens.entries() ?? []) {
    const before = content?.tokens[index - 1]
    if (before?.type === 'heading_open') {
      part = { id: String(before.attrGet('id')), kind: 'heading', title: inlineText(token), text: '' }
      parts.push(part)
    } else if (token.type === 'inline') part.text += ` ${inlineText(token)}`
  }
  return parts
}

function itemParts({ targets }: SiteContext, item: Item): Part[] {
  const { kind, name, url = '', params = [], entries = [], tags } = item
  const urls = targets.entries.get(item.id) ?? []
  const texts = [item.description, ...params.map(({ description }) => description), tags?.returns?.description]
  const parts: Part[] = [
    {
      id: fragmentOf(url),
      kind: item.isNote ? 'heading' : kind,
      title: (kind === 'rule' && item.title) || writtenName(kind, name),
      text: plainText(texts.join('\n')),
    },
    ...entries.map(({ path, description = '' }, index): Part => {
      return {
        id: fragmentOf(urls[index] ?? url),
        kind: 'key',
        title: entryName(name, path),
        text: plainText(description),
      }
    }),
  ]
  return parts.filter(({ text }) => text)
}

function propertyParts({ propertiesByPage }: SiteContext, page: string): Part[] {
  return (propertiesByPage.get(page) ?? []).flatMap(({ name, url = '', description }) =>
    description ? { id: fragmentOf(url), kind: 'property', title: name, text: plainText(description) } : [],
  )
}

/** Prose alone: names have an index of their own. */
export function listDocuments(site: SiteContext): SearchDocument[] {
  const { outline, options, components, targets } = site
  const home = { url: HOME_URL, title: site.title, content: outline.homeContent, description: options.description }
  const pages: { url: string; title: string; content?: string; description?: string }[] = [
    home,
    ...outline.guides,
    ...outline.sections,
    ...components.values(),
  ]
  const documents = new Map<string, SearchDocument>()
  for (const { url, title, content, description } of pages) {
    const component = components.get(url)
    const reference = component ? itemsOf(site, component).flatMap((item) => itemParts(site, item)) : []
    documents.set(url, {
      url,
      title,
      parts: [...proseParts(title, description, contentOf(site, content)), ...reference, ...propertyParts(site, url)],
    })
  }
  for (const [{ title, description }, url] of targets.anchors) {
    if (description)
      documents.get(pageOf(url))?.parts.push({ id: fragmentOf(url), kind: 'anchor', title, text: description })
  }
  return [...documents.values()].filter(({ parts }) => parts.length > 1 || parts[0]?.text)
}
