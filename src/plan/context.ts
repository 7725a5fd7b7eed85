import path from 'node:path'
import { collectDemos, type Demos } from '../demos/index.ts'
import { allSelectors } from '../demos/optional-styles.ts'
import type { Cache } from '../model/cache.ts'
import type { FoundDemos } from '../model/demo.ts'
import type { Diff } from '../model/diff.ts'
import type { CompiledSelector, Evaluation } from '../model/evaluation.ts'
import type { Item, Reach } from '../model/item.ts'
import type { Anchor, Library } from '../model/library.ts'
import type { Options } from '../model/options.ts'
import type { Component, Outline } from '../model/outline.ts'
import type { ClassGroup } from '../model/page.ts'
import type { CustomProperty } from '../model/property.ts'
import type { ContentPage, Reading, SourceFile } from '../model/reading.ts'
import type { Href } from '../model/site.ts'
import { groupBy } from '../support/group-by.ts'
import { type TranslateLabel, translatorFor } from '../support/labels/index.ts'
import { HOME_URL, pageOf, README_SLUG } from '../support/links.ts'
import { memoize } from '../support/memoize.ts'
import { type SiteChanges, siteChanges } from './changes.ts'
import { classList } from './class-list.ts'
import { type Download, listDownloads } from './downloads.ts'
import { type FoundImages, foundImages } from './found-images.ts'
import { createHighlight, type Highlight, type Snippets } from './highlight/index.ts'
import { type CodeColors, codeColorsOf } from './highlight/themes.ts'
import { contentImages, type Images } from './images.ts'
import { type NameLookup, nameLookup } from './name-lookup.ts'
import { oldLinks } from './old-links.ts'
import { type Content, parseContent } from './prose/content.ts'
import { readmePage } from './readme/index.ts'
import { findTargets, type Targets } from './targets.ts'
import { tokenDownloads } from './tokens/download.ts'
import { findSiteTokens, type SiteTokens } from './tokens/index.ts'
import { withUrls } from './urls.ts'
import { findUsage, type Usage } from './usage.ts'

export interface PlanInput {
  reading: Reading
  evaluation: Evaluation
  outline: Outline
  found: FoundDemos
  options: Options
  cache: Cache
  /** Against the version that the `changes` option names. */
  diff?: Diff
  /** One that has begun already. */
  highlight?: Highlight
}

/** The library, indexed for the look-ups that pages make. */
export interface SiteContext extends Omit<PlanInput, 'cache' | 'found' | 'diff'> {
  changes?: SiteChanges
  title: string
  t: TranslateLabel
  library: Library
  items: Map<string, Item>
  files: Map<string, SourceFile>
  components: Map<string, Component>
  componentOf(file: string): Component | undefined
  selectorsByPage: Map<string, CompiledSelector[]>
  /** Those that are shown. */
  propertiesByPage: Map<string, CustomProperty[]>
  anchorsByPage: Map<string, Anchor[]>
  classesOn(page: string): ClassGroup[]
  /** By slug. */
  content: Map<string, Content>
  pageUrls: Set<string>
  oldLinks: Record<string, string>
  /** Whether several files overwrite the variable in turn, so that its last value says nothing of this one. */
  isReassigned(item: Item): boolean
  targets: Targets
  names: NameLookup
  usage: Usage
  images: Images
  foundImages: FoundImages
  demos: Demos
  tokens: SiteTokens
  downloads: Download[]
  codeColors: CodeColors
  highlight: Highlight
}

/** What the parts of a page's view need to know about that page. */
export interface PageContext {
  site: SiteContext
  url: string
  href: Href
  snippets: Snippets
  nextDemoNumber(): number
  /** Whether this is not a further part of a long page. `url` is that of the first part either way. */
  isFirstPart: boolean
  /** Whether a row is on this part, by its key in paging/rows.ts. */
  shows(key: string): boolean
  /** The rule that the page gives for loading the component. */
  reach?: Reach
  /** The item that it is about. */
  item?: Item
}

function parseAllContent({ reading, outline }: PlanInput, targets: Targets): Map<string, Content> {
  const pages = new Map<string, ContentPage | undefined>(reading.content.map((page) => [page.slug, page]))
  if (outline.homeContent === README_SLUG) pages.set(README_SLUG, readmePage(reading))
  const pagesWithContent = [
    { url: HOME_URL, content: outline.homeContent },
    ...outline.sections.flatMap((section) => [section, ...section.components]),
    ...outline.guides,
  ]
  const parsed = new Map<string, Content>()
  for (const { url, content } of pagesWithContent) {
    const page = content === undefined ? undefined : pages.get(content)
    if (page) parsed.set(page.slug, parseContent(page, url, targets))
  }
  return parsed
}

export function createSiteContext(input: PlanInput): SiteContext {
  const { reading, evaluation, outline, options } = input
  const home = reading.content.find(({ slug }) => slug === outline.homeContent)
  const title = options.title ?? home?.frontMatter.title ?? reading.package.name ?? path.basename(reading.root)
  const library = withUrls(evaluation.library, outline)
  const items = new Map(library.items.map((item) => [item.id, item]))
  const components = outline.sections.flatMap((section) => section.components)
  const byUrl = new Map(components.map((component) => [component.url, component]))
  const componentOf = (file: string): Component | undefined => byUrl.get(outline.fileUrls[file] ?? '')
  const targets = findTargets(library, outline)
  const content = parseAllContent(input, targets)
  const selectors = groupBy(
    allSelectors(evaluation),
    ({ file, line }) => outline.ruleUrls[`${file}:${line}`] ?? outline.fileUrls[file],
  )
  const ownImages = foundImages(reading, options)
  const images = contentImages(reading, options)
  for (const { page, tokens } of content.values()) {
    const inline = tokens.flatMap((token) => token.children ?? [])
    for (const image of inline.filter(({ type }) => type === 'image'))
      images.publish(String(image.attrGet('src')), page)
  }
  const assignments = groupBy(library.items, ({ kind, name, isDefault, reach }) =>
    kind === 'variable' && !isDefault && reach?.rule === 'import' ? name : undefined,
  )
  const t = translatorFor(options)
  const siteTokens = findSiteTokens({ library, reading, evaluation, options, targets })
  const codeColors = codeColorsOf(options.codeThemes)

  return {
    reading,
    evaluation,
    outline,
    options,
    changes: input.diff && siteChanges(input.diff, outline),
    title,
    t,
    library,
    items,
    files: new Map(reading.files.map((file) => [file.path, file])),
    components: byUrl,
    componentOf,
    selectorsByPage: selectors,
    propertiesByPage: groupBy(library.properties, ({ url }) => url && pageOf(url)),
    anchorsByPage: groupBy(library.anchors, ({ file }) => outline.fileUrls[file]),
    classesOn: memoize((page: string) => classList(page, selectors.get(page) ?? [], targets)),
    content,
    pageUrls: new Set(),
    oldLinks: oldLinks(reading, outline),
    isReassigned: ({ name, isDefault }) => !isDefault && (assignments.get(name)?.length ?? 0) > 1,
    targets,
    names: nameLookup(library.items, targets, evaluation),
    usage: findUsage(library.items, reading.files, componentOf, t),
    images,
    foundImages: ownImages,
    demos: collectDemos({
      root: reading.root,
      options,
      components,
      items,
      content: [...content.values()],
      selectorsByPage: selectors,
      evaluation,
      found: input.found,
      publishImage: images.publish,
      foundImageUrl: ownImages.url,
    }),
    tokens: siteTokens,
    downloads: [
      ...listDownloads(reading.package.name ?? title, evaluation.stylesheet, t),
      ...tokenDownloads(siteTokens.tokens, t),
    ],
    codeColors,
    highlight: input.highlight ?? createHighlight(input.cache, codeColors),
  }
}

export function itemsOf({ items }: SiteContext, component: Component): Item[] {
  return component.items.flatMap((id) => items.get(id) ?? [])
}

export function contentOf({ content }: SiteContext, slug: string | undefined): Content | undefined {
  return slug === undefined ? undefined : content.get(slug)
}
