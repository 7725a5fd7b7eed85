import type { Guide } from '../../model/outline.ts'
import type { ContentPage } from '../../model/reading.ts'
import { isIndex } from './file-pages.ts'
import type { SassPage } from './pages.ts'
import { folderPath, foldersAbove, lastOf, parentOf, pathOfUrl, ROOT_SECTION, sectionPath, stemOf } from './paths.ts'
import type { GroupInfo } from './placement.ts'

/** What each Markdown file is for. */
export interface JoinedContent {
  home?: ContentPage
  /** By the path of the page or section that it introduces. */
  introductions: Map<string, ContentPage>
  upcoming: { section: string; content: ContentPage }[]
  guides: ContentPage[]
}

const isFolderIntroduction = ({ slug }: ContentPage): boolean => /^(index|readme)$/i.test(lastOf(slug))

/** The path that a Markdown file is about: `blocks` for both `blocks.md` and `blocks/index.md`. */
export function targetPath(content: ContentPage): string {
  return folderPath(isFolderIntroduction(content) ? parentOf(content.slug) : content.slug)
}

function firstByName(entries: [name: string, path: string][]): Map<string, string> {
  return new Map(entries.toReversed())
}

/** A page is found by its own path, by its group, and by the path of each of its files. */
function pagesByPath(pages: SassPage[], groupInfo: Map<string, GroupInfo>): Map<string, string> {
  return firstByName([
    ...pages.map(({ path }): [string, string] => [path, path]),
    ...pages.flatMap(({ path, files }) =>
      files.flatMap((file): [string, string][] => {
        const source = folderPath(`${parentOf(file.path)}/${stemOf(file.path)}`)
        return [[isIndex(file.path) ? parentOf(source) || source : source, path]]
      }),
    ),
    ...pages.flatMap(({ path }): [string, string][] => {
      const group = groupInfo.get(path)?.group
      const isAtRoot = parentOf(path) === ROOT_SECTION
      return isAtRoot
        ? [
            [lastOf(path), path],
            [folderPath(group ?? lastOf(path)), path],
          ]
        : []
    }),
  ])
}

/** Front matter may also give a page's name alone, or its group. */
function pagesByName(pages: SassPage[], groupInfo: Map<string, GroupInfo>): Map<string, string> {
  return firstByName(
    pages.flatMap(({ path, files }) =>
      [lastOf(path), groupInfo.get(path)?.group ?? '', ...files.map((file) => stemOf(file.path))].map(
        (name): [string, string] => [folderPath(name), path],
      ),
    ),
  )
}

export function joinContent(
  contents: ContentPage[],
  pages: SassPage[],
  groupInfo: Map<string, GroupInfo>,
): JoinedContent {
  const joined: JoinedContent = { introductions: new Map(), upcoming: [], guides: [] }
  if (contents.length === 0) return joined
  const filledFirst = pages.toSorted((a, b) => Number(a.isEmpty) - Number(b.isEmpty))
  const byPath = pagesByPath(filledFirst, groupInfo)
  const byName = pagesByName(filledFirst, groupInfo)
  const emptyPages = new Set(pages.flatMap((page) => (page.isEmpty ? page.path : [])))
  const isUpcoming = ({ frontMatter }: ContentPage): boolean => frontMatter.status?.toLowerCase() === 'upcoming'
  const pagePaths = new Set(pages.map(({ path }) => path))
  // A section `card/` must not arise beside a page `card.html`.
  const sectionOf = (content: ContentPage): string => {
    const section = sectionPath(parentOf(targetPath(content)))
    const page = [...foldersAbove(section), section].find((folder) => pagePaths.has(folder))
    return page ? parentOf(page) : section
  }
  const sections = new Set([
    ...pages.flatMap((page) => (page.isEmpty ? [] : parentOf(page.path))),
    ...contents.filter(isUpcoming).map(sectionOf),
  ])

  const targetOf = (content: ContentPage): string | undefined => {
    const { component } = content.frontMatter
    const named = component && folderPath(component.replace(/\.(scss|sass|html)$/i, ''))
    if (named) return byPath.get(named) ?? byName.get(named)
    const path = targetPath(content)
    const page = byPath.get(path)
    const section = path && sections.has(sectionPath(path)) ? sectionPath(path) : undefined
    return isFolderIntroduction(content) || (page && emptyPages.has(page)) ? (section ?? page) : (page ?? section)
  }
  const priority = (content: ContentPage): number => {
    if (content.frontMatter.component) return 0
    return /(^|\/)readme$/i.test(content.slug) ? 2 : 1
  }

  for (const content of contents.toSorted((a, b) => priority(a) - priority(b))) {
    const target = targetOf(content)
    const path = targetPath(content)
    if (!path && !target && !joined.home) joined.home = content
    else if (isUpcoming(content) && (!target || emptyPages.has(target))) {
      joined.upcoming.push({ section: sectionOf(content), content })
    } else if (target && !joined.introductions.has(target)) joined.introductions.set(target, content)
    else joined.guides.push(content)
  }
  return joined
}

/** A guide at one of `paths` introduces that page or section instead. Gives the guides that remain. */
export function adoptGuides(guides: Guide[], paths: Set<string>, joined: JoinedContent): Guide[] {
  return guides.filter((guide) => {
    const path = pathOfUrl(guide.url)
    const content = paths.has(path) && joined.guides.find(({ slug }) => slug === guide.content)
    if (!content || joined.introductions.has(path)) return true
    joined.introductions.set(path, content)
    return false
  })
}
