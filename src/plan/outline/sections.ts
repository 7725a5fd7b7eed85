import type { Component, Section } from '../../model/outline.ts'
import { groupBy } from '../../support/group-by.ts'
import { titleOf } from '../../support/words.ts'
import type { OutlineContext } from './arrange.ts'
import type { JoinedContent } from './content.ts'
import { contentTitle } from './guides.ts'
import { introducer } from './introduction.ts'
import { type Listing, OTHER_SECTION } from './listing.ts'
import { inNavigationOrder, type Sortable } from './order.ts'
import { orderedItems } from './page-items.ts'
import type { SassPage } from './pages.ts'
import { folderPath, lastOf, parentOf, ROOT_SECTION, sectionPath, stemOf } from './paths.ts'
import type { GroupInfo } from './placement.ts'
import { PLUMBING_SECTION } from './plumbing.ts'
import { sectionTitles } from './section-titles.ts'

/** Sorts after every name. */
const LAST = '\uffff'

/** What the author says of a page or section: in front matter, in the options or in comments, in that order. */
function authorSettings(
  path: string,
  { reading, options, groupInfo, content }: OutlineContext,
): Partial<GroupInfo & Component> {
  const introduction = content.introductions.get(path)
  const label = groupInfo.get(path)
  const names = [label?.group, path, lastOf(path)]
  const configured = Object.entries(options.groups)
  const [option] = names.flatMap((name) => configured.filter(([group]) => group.toLowerCase() === name))
  const commented = label && reading.groups.find((group) => group.name.toLowerCase() === label.group)
  return {
    group: label?.group,
    title: introduction?.frontMatter.title ?? option?.[1] ?? commented?.title ?? label?.title,
    description: label?.introduction?.description ?? commented?.description,
    order: introduction?.frontMatter.order ?? label?.order,
    content: introduction?.slug,
  }
}

function listedComponent(
  { page, name }: Listing,
  context: OutlineContext,
  introduce: ReturnType<typeof introducer>,
): Sortable<Component> {
  const { path, files } = page
  const { group, title = titleOf(name), description, order, content } = authorSettings(path, context)
  const items = orderedItems(page, context.options.sort)
  const introduction = introduce(page, title)
  const entry = {
    title,
    url: `${path}.html`,
    description: [description, introduction.description].filter(Boolean).join('\n\n') || undefined,
    notes: introduction.notes,
    content,
    files: files.map((file) => file.path),
    items: items.map((item) => item.id),
  }
  const sources = files.map((file) => `${parentOf(file.path)}/${stemOf(file.path)}`)
  const stem = group && files[0] && stemOf(files[0].path)
  return { entry, names: [path, lastOf(path), title, group, stem, ...sources], order, sortKey: title }
}

/** The folder as it is written, whose leading number orders the section. What only serves the others comes last. */
function sortKeyOf(path: string, pages: SassPage[]): string {
  if (path === ROOT_SECTION) return ''
  if ([OTHER_SECTION, PLUMBING_SECTION].includes(path) || path.startsWith(`${sectionPath('assets')}/`))
    return LAST + path
  const folders = pages.flatMap(({ files }) => files.map((file) => parentOf(file.path)))
  return folders.find((folder) => /^\d/.test(lastOf(folder)) && folderPath(folder) === path) ?? path
}

/** The sections that have pages, upcoming components or Markdown. */
export function sectionPaths(listings: Listing[], { upcoming, introductions }: JoinedContent): string[] {
  const pages = new Set(listings.map(({ page }) => page.path))
  const introduced = [...introductions.keys()].filter((path) => !pages.has(path))
  return [...new Set([...[...listings, ...upcoming].map(({ section }) => section), ...introduced])]
}

export function sections(listings: Listing[], context: OutlineContext): Section[] {
  const { options } = context
  const bySection = groupBy(listings, ({ section }) => section)
  const upcoming = groupBy(context.content.upcoming, ({ section }) => section)
  const paths = sectionPaths(listings, context.content)
  const defaultTitle = sectionTitles(paths, bySection, context)
  const introduce = introducer(listings.map(({ page }) => page))

  const listed = paths.map((path): Sortable<Section> => {
    const members = bySection.get(path) ?? []
    const own = members.map(({ page }) => page)
    const { group, title = defaultTitle(path), description, order, content } = authorSettings(path, context)
    const components = members.map((listing) => listedComponent(listing, context, introduce))
    const planned = (upcoming.get(path) ?? []).map(({ content }) => ({
      entry: { title: contentTitle(content), description: content.frontMatter.description },
      names: [content.slug, lastOf(content.slug)],
      order: content.frontMatter.order,
      sortKey: content.slug,
    }))
    const isSecondary = ({ files }: SassPage): boolean =>
      files.length > 0 && files.every(({ role }) => role !== 'library')
    const entry = {
      title,
      url: `${path}/index.html`,
      description,
      content,
      secondary: own.length > 0 && own.every(isSecondary),
      components: inNavigationOrder(components, options.order),
      upcoming: inNavigationOrder(planned, options.order),
    }
    return { entry, names: [path, lastOf(path), title, group], order, sortKey: sortKeyOf(path, own) }
  })
  return inNavigationOrder(listed, options.order).sort((a, b) => Number(a.secondary) - Number(b.secondary))
}
