import type {
  ComponentName,
  HomeProps,
  MemberProps,
  PageProps,
  SidebarEntry,
  SidebarProps,
} from '../../model/component-props.ts'
import type { Item } from '../../model/item.ts'
import type { MemberView, Navigation } from '../../model/page.ts'
import { hrefFrom } from '../../support/urls.ts'
import type { RouteData } from '../route-data.ts'

function pageProps({ site, page, view, root, home, logo, headerLinks, editUrl, markdownUrl }: RouteData): PageProps {
  const { title, version, repository } = site
  return {
    site: { title, version, repository, root, homeUrl: home, logoUrl: logo, links: headerLinks },
    page: {
      title: page.title,
      path: page.url,
      description: view.lead ?? page.summary,
      status: view.status,
      sourceUrl: view.source,
      editUrl,
      markdownUrl,
    },
  }
}

function sidebarEntries({ groups }: Navigation): SidebarEntry[] {
  return groups.flatMap(({ heading, links }) => {
    const entries = links.map(({ text, href, current }) => ({ text, href, current, entries: [] }))
    return heading ? { text: heading.text, href: heading.href, current: heading.current, entries } : entries
  })
}

function otherPages({ site, page, root }: RouteData): HomeProps['pages'] {
  const href = hrefFrom(page.url, root)
  return site.pages
    .filter((other) => other !== page)
    .map(({ title, url, summary }) => ({ title, path: url, href: href(url), description: summary }))
}

/** The props of a user's component, from the page's data and from the props that the default takes. */
export function publicProps(
  name: ComponentName,
  route: RouteData,
  defaultProps: object,
  itemById: (id: string) => Item,
): PageProps | SidebarProps | HomeProps | MemberProps {
  const props = pageProps(route)
  if (name === 'Sidebar') return { ...props, entries: sidebarEntries(route.navigation) }
  if (name === 'Home') return { ...props, pages: otherPages(route) }
  if (name !== 'Member') return props
  const { member, level } = defaultProps as { member: MemberView; level: 2 | 3 }
  return { ...props, item: itemById(member.item), id: member.id, level, descriptionHtml: member.description?.html }
}
