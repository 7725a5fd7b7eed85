import { posix } from 'node:path'
import type { Outline } from '../model/outline.ts'
import { slug } from './names.ts'

/** The pages that every site has. */
export const HOME_URL = 'index.html'
export const ANCHORS_URL = 'anchors.html'
export const NAMES_URL = 'a-z.html'
export const DOWNLOADS_URL = 'downloads.html'
export const STYLESHEET_URL = 'downloads/stylesheet.html'

/** No page or section of a library has an underscore in its URL, so none can clash with the pages of Foundations. */
export const FOUNDATIONS_FOLDER = 'design_foundations'
export const FOUNDATIONS = ['colors', 'typography', 'spacing', 'breakpoints', 'radii', 'shadows', 'icons'] as const

export function foundationUrl(name: (typeof FOUNDATIONS)[number]): string {
  return `${FOUNDATIONS_FOLDER}/${name}.html`
}

/** What the project's README is known by among the Markdown. No file of the content folder can have it. */
export const README_SLUG = '.readme'

/** The fragments of the theme's own parts and of the fixed headings. */
export const RESERVED_FRAGMENTS = [
  'sf-main',
  'sf-sidebar',
  'sf-examples',
  'specimens',
  'variables',
  'custom-properties',
  'mixins',
  'functions',
  'placeholders',
  'classes',
  'anchors',
]

/** The URL of a further part of a long page. No other page has a dot in its name. */
export function partUrl(page: string, number: number): string {
  return page.replace(/\.html$/, `.${number}.html`)
}

export function firstPartOf(page: string): string {
  return page.replace(/\.\d+\.html$/, '.html')
}

/** Only some sites have a Changes page, so it gives way to a guide of the same name. */
export function changesUrl(guides: { url: string }[]): string {
  return guides.some(({ url }) => url === 'changes.html') ? 'changes-since.html' : 'changes.html'
}

/** A guide or a section that is called `theme` keeps that URL, and the Theme page takes another. */
export function themeUrl({ guides, sections }: Outline): string {
  const urls = [...guides, ...sections].map(({ url }) => url)
  const isFree = (name: string): boolean => !urls.some((url) => url === `${name}.html` || url.startsWith(`${name}/`))
  let name = 'theme'
  while (!isFree(name)) name += '-editor'
  return `${name}.html`
}

export function pageOf(url: string): string {
  return url.split('#', 1)[0] ?? url
}

export function fragmentOf(url: string): string {
  return url.slice(url.indexOf('#') + 1)
}

export function isExternal(url: string): boolean {
  return /^(?:[a-z][a-z\d+.-]*:|\/\/)/i.test(url)
}

export function decodeAddress(url: string): string {
  try {
    return decodeURIComponent(url)
  } catch {
    return url
  }
}

export interface LinkTargets {
  /** The page of each Markdown file, by its slug. */
  content: ReadonlyMap<string, { url: string }>
  pageUrls: ReadonlySet<string>
  outline: { forwards: Record<string, string> }
}

/** The page that a path in Markdown leads to. It may name a Markdown file or a page of the site. */
export function linkedPage(
  { content, pageUrls, outline }: LinkTargets,
  path: string,
  from: { slug: string; url: string },
): string | undefined {
  const within = (base: string): string => posix.join(path.startsWith('/') ? '.' : posix.dirname(base), path)
  const source = within(from.slug).replace(/\.(?:md|markdown)$|\/$/i, '')
  const url = within(from.url).replace(/\.md$/i, '.html')
  const markdown = content.get(source) ?? content.get(posix.join(source, 'index'))
  const pages = [url, `${url}.html`, posix.join(url, 'index.html')].map((page) => outline.forwards[page] ?? page)
  return markdown?.url ?? pages.find((page) => pageUrls.has(page))
}

export function classFragment(name: string): string {
  return `class-${name.replace(/[^\p{L}\p{N}_-]/gu, '-')}`
}

export function propertyFragment(name: string): string {
  return `property-${name.replace(/^--/, '').replace(/[^\p{L}\p{N}_-]/gu, '-')}`
}

export function anchorFragment(title: string): string {
  return `anchor-${slug(title)}`
}

export function entryFragment(variableFragment: string, path: string[]): string {
  return [variableFragment, ...path.map(slug)].join('--')
}

export function headingFragment(text: string): string {
  return slug(text) || 'section'
}
