import type { Block, ComponentBody } from '../model/page.ts'
import type { Page, Site } from '../model/site.ts'
import { translatorFor } from '../support/labels/index.ts'
import { fragmentOf, pageOf } from '../support/links.ts'
import { canonicalName, slug } from '../support/names.ts'
import { nearest } from '../support/nearest.ts'
import { hrefFrom } from '../support/urls.ts'
import { UserError } from '../support/user-error.ts'
import { themeAssets } from './assets.ts'
import Embed from './components/Embed.astro'
import { createRenderer } from './renderer.ts'

/**
 * `name` is a page's path or title for a demo, a member's name for a mixin, and either for variables.
 * `index` counts from 0.
 */
export interface EmbedRequest {
  kind: 'demo' | 'variables' | 'mixin'
  name: string
  index?: number
}

function throwUnknownEmbed(message: string, name: string, names: string[]): never {
  const suggestion = nearest(name, names)
  const remedy = suggestion
    ? `Did you mean "${suggestion}"?`
    : 'Use a name from the A to Z page, or the path of a page.'
  throw new UserError({ code: 'unknown-embed', message, remedy })
}

function pathNames(url: string): string[] {
  const path = url.replace(/\.html$/, '')
  return [path, path.replace(/.*\//, '')]
}

function pageNames({ url, title }: Page): string[] {
  return [...pathNames(url), slug(title)]
}

/** A page that was merged into another keeps its names. */
function pageNamed(name: string, pages: Page[], { forwards }: Site): Page | undefined {
  const isIn = (names: string[]): boolean => names.includes(name) || names.includes(slug(name))
  const moved = Object.entries(forwards).find(([from]) => isIn(pathNames(from)))?.[1]
  return pages.find((page) => isIn(pageNames(page))) ?? pages.find(({ url }) => url === moved)
}

function demoBlocks(body: ComponentBody): Block[] {
  const members = [...body.rules, ...body.footnotes, ...body.members.flatMap((group) => group.members)]
  const others = [...body.found.open, ...body.specimens].map((demo): Block => ({ type: 'demo', demo }))
  return [...body.usage, ...others, ...members.flatMap(({ examples }) => examples)]
}

async function embedProps(
  site: Site,
  { kind, name, index = 0 }: EmbedRequest,
  root: string,
): Promise<Record<string, unknown>> {
  const wanted = kind === 'mixin' ? 'mixin' : 'variable'
  const items = kind === 'demo' ? [] : site.library.items.filter((item) => item.url && item.kind === wanted)
  const item = items.find((one) => canonicalName(one.name) === canonicalName(name.replace(/^\$/, '')))
  const pages = kind === 'mixin' ? [] : site.pages
  const named = pageNamed(name, pages, site)
  const byItem = item && (name.startsWith('$') || !named)
  const page = byItem ? site.pages.find(({ url }) => url === pageOf(item.url ?? '')) : named
  if (!page)
    throwUnknownEmbed(`There is no ${kind} "${name}" to embed.`, name, [
      ...items.map((one) => one.name),
      ...pages.flatMap(pageNames),
    ])

  const { body } = await page.view(hrefFrom('', root))
  const component = body.type === 'component' ? body : undefined
  if (kind === 'mixin') {
    return {
      member: component?.members.flatMap((group) => group.members).find(({ id }) => id === fragmentOf(item?.url ?? '')),
    }
  }
  if (kind === 'variables') {
    const rows = component?.variables.flatMap((group) => group.rows).filter((row) => !byItem || row.item === item.id)
    return rows?.length ? { rows } : throwUnknownEmbed(`The page "${name}" has no variables.`, name, [])
  }
  const blocks = body.type === 'guide' ? body.blocks : component ? demoBlocks(component) : []
  const demos = blocks.flatMap((block) => (block.type === 'demo' ? block.demo : []))
  if (demos[index]) return { demo: demos[index] }
  const message = `The page "${name}" has ${demos.length} demos, so none has the index ${index}.`
  throw new UserError({ code: 'unknown-embed', message, remedy: 'The first demo has the index 0.' })
}

/** One part of the site, as HTML for a page of the user's own. */
export async function renderEmbed(site: Site, request: EmbedRequest, root: string): Promise<string> {
  const { embedCss, embedScript } = themeAssets(site)
  const props = {
    ...(await embedProps(site, request, root)),
    stylesheet: root + embedCss.path,
    script: root + embedScript.path,
  }
  return createRenderer(translatorFor(site)).fragment(Embed, props)
}
