import type { Component, Guide, Section } from '../../model/outline.ts'
import type { Block, Card, HomeBody, Link, PageView } from '../../model/page.ts'
import { DOWNLOADS_URL, README_SLUG } from '../../support/links.ts'
import { slug } from '../../support/names.ts'
import { contentOf, itemsOf, type PageContext, type SiteContext } from '../context.ts'
import { libraryLoad } from '../load-lines.ts'
import { plainText, summaryOf } from '../prose/markdown.ts'
import { renderContent, renderProse } from '../prose/render.ts'

const COUNTED = ['variable', 'mixin', 'function', 'placeholder', 'class'] as const

function countsOf({ t }: SiteContext, items: { kind: string }[], classes: number): HomeBody['figures'] {
  return COUNTED.flatMap((kind) => {
    const count = kind === 'class' ? classes : items.filter((item) => item.kind === kind).length
    return count > 0 ? { count, noun: t(`count.${kind}`, { count }) } : []
  })
}

export function summaryOfPage(site: SiteContext, page: { content?: string; description?: string }): string | undefined {
  const content = contentOf(site, page.content)
  const opening = content?.tokens[0]?.type === 'paragraph_open' ? content.tokens[1]?.content : undefined
  return content?.page.frontMatter.description ?? summaryOf(opening ?? page.description)
}

function componentCard({ site, href }: PageContext, component: Component): Card {
  const classes = new Set(site.selectorsByPage.get(component.url)?.flatMap((selector) => selector.classes))
  const figures = countsOf(site, itemsOf(site, component), classes.size)
  const [demo] = site.demos.byPage.get(component.url) ?? []
  return {
    text: component.title,
    preview: demo && href(demo.frame),
    href: href(component.url),
    summary: summaryOfPage(site, component),
    figures: figures.map(({ count, noun }) => `${count} ${noun}`).join(' · '),
    status: contentOf(site, component.content)?.page.frontMatter.status,
  }
}

function proseView(context: PageContext, slugOfContent: string | undefined): Omit<PageView, 'body'> {
  const content = contentOf(context.site, slugOfContent)
  const { status, description } = content?.page.frontMatter ?? {}
  return { status, lead: description, contents: content?.headings ?? [] }
}

function proseBlocks(context: PageContext, markdown: string | undefined): Block[] {
  const prose = renderProse(context, markdown)
  return prose ? [{ type: 'prose', prose }] : []
}

export function sectionView(context: PageContext, section: Section): PageView {
  const cards = [
    ...section.components.map((component) => componentCard(context, component)),
    ...section.upcoming.map(({ title, description }) => ({ text: title, summary: description, status: 'upcoming' })),
  ]
  const introduction = [...proseBlocks(context, section.description), ...renderContent(context, section.content)]
  return { ...proseView(context, section.content), body: { type: 'section', introduction, cards } }
}

export function guideView(context: PageContext, guide: Guide): PageView {
  return {
    ...proseView(context, guide.content),
    body: { type: 'guide', blocks: renderContent(context, guide.content) },
  }
}

function homeLinks({ site, href }: PageContext): Link[] {
  const { repository, homepage } = site.reading.package
  const hasOwnSite = homepage && /^https?:/i.test(homepage) && !(repository && homepage.startsWith(repository))
  return [
    { text: site.t('home.download'), href: site.downloads.length > 0 ? href(DOWNLOADS_URL) : undefined },
    { text: site.t('header.repository'), href: repository },
    { text: site.t('home.website'), href: hasOwnSite ? homepage : undefined },
  ].filter((link) => link.href)
}

/** The package's description, unless the README says it too. */
function packageLead(site: SiteContext): string | undefined {
  const { description } = site.reading.package
  const readme = contentOf(site, README_SLUG)?.page.body ?? ''
  return description && plainText(readme).includes(description.replace(/\.$/, '')) ? undefined : description
}

export function homeView(context: PageContext): PageView {
  const { site, href } = context
  const { outline, library, options } = site
  const shown = library.items.filter(({ url }) => url)
  const body: HomeBody = {
    type: 'home',
    links: homeLinks(context),
    figures: countsOf(site, shown, library.classes.length),
    introduction: [...proseBlocks(context, options.description), ...renderContent(context, outline.homeContent)],
    load: libraryLoad(context),
    sections: outline.sections.map((section) => ({
      heading: { id: `section-${slug(section.url.replace(/index\.html$/, ''))}`, text: section.title, level: 2 },
      href: href(section.url),
      components: section.components.map((component) => componentCard(context, component)),
    })),
  }
  const view = proseView(context, outline.homeContent)
  const contents = [...view.contents, ...body.sections.map(({ heading }) => heading)]
  return { ...view, lead: view.lead ?? packageLead(site), contents, body }
}
