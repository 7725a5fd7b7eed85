import type { Component, Guide, Section } from '../../model/outline.ts'
import type { Card, HomeBody, Link, PageView } from '../../model/page.ts'
import { DOWNLOADS_URL } from '../../support/links.ts'
import { slug } from '../../support/names.ts'
import { plural } from '../../support/plural.ts'
import { type Catalog, contentOf, itemsOf, type Scope } from '../catalog.ts'
import { summaryOf } from '../prose/markdown.ts'
import { renderContent, renderProse } from '../prose/render.ts'
import { loadLine } from '../source.ts'

function figuresOf(counts: Record<string, number>): HomeBody['figures'] {
  return Object.entries(counts)
    .filter(([, count]) => count > 0)
    .map(([noun, count]) => ({ count, noun: plural(count, noun) }))
}

function kindCounts(items: { kind: string }[]): Record<string, number> {
  const count = (kind: string): [string, number] => [kind, items.filter((item) => item.kind === kind).length]
  return Object.fromEntries(['variable', 'mixin', 'function', 'placeholder'].map(count))
}

export function summaryOfPage(catalog: Catalog, page: { content?: string; description?: string }): string | undefined {
  const content = contentOf(catalog, page.content)
  const opening = content?.tokens[0]?.type === 'paragraph_open' ? content.tokens[1]?.content : undefined
  return content?.page.frontMatter.description ?? summaryOf(opening ?? page.description)
}

function componentCard({ catalog, href }: Scope, component: Component): Card {
  const classes = new Set(catalog.selectorsByPage.get(component.url)?.flatMap((selector) => selector.classes))
  const figures = figuresOf({ ...kindCounts(itemsOf(catalog, component)), class: classes.size })
  return {
    text: component.title,
    href: href(component.url),
    summary: summaryOfPage(catalog, component),
    figures: figures.map(({ count, noun }) => `${count} ${noun}`).join(' · '),
    status: contentOf(catalog, component.content)?.page.frontMatter.status,
  }
}

function proseView(scope: Scope, slugOfContent: string | undefined): Omit<PageView, 'body'> {
  const content = contentOf(scope.catalog, slugOfContent)
  const { status, description } = content?.page.frontMatter ?? {}
  return { status, lead: description, contents: content?.headings ?? [] }
}

export function sectionView(scope: Scope, section: Section): PageView {
  const cards = [
    ...section.components.map((component) => componentCard(scope, component)),
    ...section.upcoming.map(({ title, description }) => ({ text: title, summary: description, status: 'upcoming' })),
  ]
  const introduction = renderContent(scope, section.content)
  return { ...proseView(scope, section.content), body: { type: 'section', introduction, cards } }
}

export function guideView(scope: Scope, guide: Guide): PageView {
  return { ...proseView(scope, guide.content), body: { type: 'guide', blocks: renderContent(scope, guide.content) } }
}

function homeLinks({ catalog, href }: Scope): Link[] {
  const { repository, homepage } = catalog.reading.package
  const hasOwnSite = homepage && /^https?:/i.test(homepage) && !(repository && homepage.startsWith(repository))
  return [
    { text: 'Download', href: catalog.downloads.length > 0 ? href(DOWNLOADS_URL) : undefined },
    { text: 'Repository', href: repository },
    { text: 'Website', href: hasOwnSite ? homepage : undefined },
  ].filter((link) => link.href)
}

export function homeView(scope: Scope): PageView {
  const { catalog, href } = scope
  const { outline, library, reading, options } = catalog
  const prose = renderProse(scope, options.description)
  const shown = library.items.filter(({ url }) => url)
  const body: HomeBody = {
    type: 'home',
    links: homeLinks(scope),
    figures: figuresOf({ ...kindCounts(shown), class: library.classes.length }),
    introduction: [...(prose ? [{ type: 'prose' as const, prose }] : []), ...renderContent(scope, outline.homeContent)],
    load: loadLine(scope, catalog.files.get(library.entry?.file ?? '')?.reach ?? shown[0]?.reach),
    sections: outline.sections.map((section) => ({
      heading: { id: `section-${slug(section.url.replace(/index\.html$/, ''))}`, text: section.title, level: 2 },
      href: href(section.url),
      components: section.components.map(({ title, url }) => ({ text: title, href: href(url) })),
    })),
  }
  const view = proseView(scope, outline.homeContent)
  const contents = [...view.contents, ...body.sections.map(({ heading }) => heading)]
  return { ...view, lead: view.lead ?? reading.package.description, contents, body }
}
