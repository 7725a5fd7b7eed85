import type { Options } from '../../model/options.ts'
import type { Component, Section } from '../../model/outline.ts'
import type { Reading } from '../../model/reading.ts'
import { groupBy } from '../../support/group-by.ts'
import { titleOf } from '../../support/words.ts'
import type { JoinedContent } from './content.ts'
import { contentTitle } from './guides.ts'
import { inNavigationOrder, type Sortable } from './order.ts'
import { orderedItems } from './page-items.ts'
import type { SassPage } from './pages.ts'
import { folderPath, lastOf, parentOf, ROOT_SECTION, stemOf } from './paths.ts'
import type { GroupInfo } from './placement.ts'

interface Context {
  reading: Reading
  options: Options
  groupInfo: Map<string, GroupInfo>
  content: JoinedContent
}

/** What the author says of a page or section: in front matter, in the options or in comments, in that order. */
function authorSettings(
  path: string,
  { reading, options, groupInfo, content }: Context,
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

/** A `///` comment that describes a file is always shown, whatever else describes the page. */
function withIntroductions(description: string | undefined, files: SassPage['files']): string | undefined {
  const ofFiles = files.flatMap(({ introductions = [] }) => introductions.filter(({ group }) => !group))
  return [...new Set([description, ...ofFiles.map(({ text }) => text)])].filter(Boolean).join('\n\n') || undefined
}

function listedComponent(page: SassPage, context: Context): Sortable<Component> {
  const { path, files } = page
  const { group, title = titleOf(lastOf(path)), description, order, content } = authorSettings(path, context)
  const items = orderedItems(page, context.options.sort)
  const entry = {
    title,
    url: `${path}.html`,
    description: withIntroductions(description ?? files.slice(0, 2).find((file) => file.description)?.description, files),
    content,
    files: files.map((file) => file.path),
    items: items.map((item) => item.id),
  }
  const sources = files.map((file) => `${parentOf(file.path)}/${stemOf(file.path)}`)
  return { entry, names: [path, lastOf(path), title, group, ...sources], order, sortKey: title }
}

/** A section is called after its folder, and after the folders above too where two have one name. */
function sectionTitle(path: string, byName: Map<string, string[]>): string {
  if (path === ROOT_SECTION) return 'Library'
  const isAmbiguous = (byName.get(lastOf(path))?.length ?? 0) > 1
  return isAmbiguous ? path.split('/').map(titleOf).join(' / ') : titleOf(lastOf(path))
}

/** The folder as it is written, whose leading number orders the section. */
function sortKeyOf(path: string, pages: SassPage[]): string {
  if (path === ROOT_SECTION) return ''
  const folders = pages.flatMap(({ files }) => files.map((file) => parentOf(file.path)))
  return folders.find((folder) => /^\d/.test(lastOf(folder)) && folderPath(folder) === path) ?? path
}

export function sections(pages: SassPage[], context: Context): Section[] {
  const { options } = context
  const bySection = groupBy(pages, (page) => parentOf(page.path))
  const upcoming = groupBy(context.content.upcoming, ({ section }) => section)
  const pagePaths = new Set(pages.map(({ path }) => path))
  const introduced = [...context.content.introductions.keys()].filter((path) => !pagePaths.has(path))
  const paths = [...new Set([...bySection.keys(), ...upcoming.keys(), ...introduced])]
  const byName = groupBy(paths, lastOf)

  const listed = paths.map((path): Sortable<Section> => {
    const own = bySection.get(path) ?? []
    const { group, title = sectionTitle(path, byName), description, order, content } = authorSettings(path, context)
    const components = own.map((page) => listedComponent(page, context))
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
