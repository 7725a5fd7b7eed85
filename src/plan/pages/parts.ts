import type { PageView, PartLink } from '../../model/page.ts'
import type { Href, Page } from '../../model/site.ts'
import type { PageContext, SiteContext } from '../context.ts'
import { collectSnippets } from '../highlight/index.ts'
import type { Paging } from '../paging/index.ts'

/** A page, and the further pages that hold the rest of it if it is long. */
export function withFurtherParts(
  site: SiteContext,
  paging: Paging,
  { url, title, summary }: Omit<Page, 'view'>,
  view: (context: PageContext) => PageView,
): Page[] {
  const parts = [{ url, range: undefined }, ...paging.furtherParts(url)]

  async function viewOf(part: string, hrefOnPart: Href): Promise<PageView> {
    let demos = 0
    const snippets = collectSnippets()
    const result = view({
      site,
      url,
      href: (target) => hrefOnPart(paging.locate(target)),
      snippets,
      nextDemoNumber: () => ++demos,
      isFirstPart: part === url,
      shows: (key) => paging.pageOfRow(url, key) === part,
    })
    await snippets.highlightAll(site.highlight)
    const links = parts.map(({ url: other, range }, index): PartLink => {
      return {
        text: site.t('paging.page', { number: index + 1 }),
        href: hrefOnPart(other),
        current: other === part,
        range,
      }
    })
    return parts.length > 1 ? { ...result, parts: links } : result
  }

  return parts.map((part, index) => ({
    url: part.url,
    title: index === 0 ? title : site.t('paging.title', { title, number: index + 1 }),
    summary: index === 0 ? summary : undefined,
    view: (href) => viewOf(part.url, href),
  }))
}
