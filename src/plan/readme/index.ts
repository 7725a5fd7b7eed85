import path from 'node:path'
import MarkdownIt from 'markdown-it'
import { full as emoji } from 'markdown-it-emoji'
import type { ContentPage, Reading } from '../../model/reading.ts'
import { decodeAddress, headingFragment, isExternal, README_SLUG } from '../../support/links.ts'
import { inlineText } from '../../support/markdown.ts'
import { storedPath } from '../../support/paths.ts'
import { isPublishableImage } from '../images.ts'
import { withoutQuery } from '../library-assets.ts'
import { parseMarkdown } from '../prose/markdown.ts'
import { repositoryUrl } from '../repository.ts'
import { type Rewriter, toMarkdown } from './to-markdown.ts'

const BADGE = /badge|shields\.io|badgen|travis-ci|circleci|codecov|coveralls|\/status\b/i
/** The page has a table of contents of its own. */
const DROPPED_HEADING = /^\W*((copyright|licen[sc](e|es|ing))\b[^.]{0,30}|(table of )?contents)$/i

/** Hosts draw `:sparkles:` as its emoji, and leave `:)` alone. */
const hostMarkdown = new MarkdownIt({ html: true }).use(emoji, { shortcuts: {} })

const destination = (url: string): string =>
  url
    .replace(/[<>\s]/g, encodeURIComponent)
    .replaceAll('(', '%28')
    .replaceAll(')', '%29')
/** Hosts make a heading's fragment in different ways, but keep its letters. */
const lettersOf = (text: string): string => text.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '')

function rewriterFor(reading: Reading, folder: string, fragments: Map<string, string>): Rewriter {
  const pathOf = (url: string): string => path.join(folder, decodeAddress(withoutQuery(url)))

  function targetOf(href: string): string | undefined {
    if (isExternal(href)) return href
    const [file, fragment] = href.split('#', 2)
    if (!file) return fragments.get(lettersOf(decodeAddress(fragment ?? '')))
    const stored = storedPath(reading.root, pathOf(href))
    const content = reading.content.find((page) => page.file === stored)
    const url = content ? `/${content.slug}.md` : repositoryUrl(reading, pathOf(href))
    return url && (fragment ? `${url}#${fragment}` : url)
  }

  function link(href: string, text: string): string {
    const target = href && targetOf(href)
    return target ? `[${text}](${destination(target)})` : text
  }

  return {
    link,
    image(src, alt, isLinked) {
      if (!src || BADGE.test(src)) return ''
      if (!isExternal(src) && isPublishableImage(pathOf(src), [folder]))
        return `![${alt}](${destination(src.replace(/^\//, ''))})`
      // No request may leave the site. A linked image is a logo or a badge, and any other is worth a link.
      return isLinked || !alt || /logo|banner/i.test(alt + src) ? '' : link(src, alt)
    },
  }
}

/** Without its title, contents and licence, and without each heading that has nothing left under it. */
function withoutEmptyParts(markdown: string): string {
  const tokens = parseMarkdown(markdown)
  const lines: (string | undefined)[] = markdown.split('\n')
  const headings = tokens.flatMap(({ type, tag, map, level }, index) =>
    type === 'heading_open' && map && level === 0 ? { tag, line: map[0], text: inlineText(tokens[index + 1]) } : [],
  )
  for (const [index, { tag, line, text }] of [...headings.entries()].reverse()) {
    const end = headings.slice(index + 1).find((next) => next.tag <= tag)?.line ?? lines.length
    const isTitle = index === 0 && (tag === 'h1' || (line === 0 && headings[1] && headings[1].tag !== tag))
    if (isTitle) lines[line] = undefined
    else if (DROPPED_HEADING.test(text) || !lines.slice(line + 1, end).some(Boolean)) lines.fill(undefined, line, end)
  }
  return lines
    .filter((line) => line !== undefined)
    .join('\n')
    .trim()
}

function fragmentsOf(markdown: string): Map<string, string> {
  const tokens = parseMarkdown(markdown)
  const texts = tokens.flatMap(({ type }, index) => (type === 'heading_open' ? inlineText(tokens[index + 1]) : []))
  return new Map(texts.map((text) => [lettersOf(text), `#${headingFragment(text)}`]))
}

/** The README as the home page's Markdown: less its badges, and with links and images that work on the site. */
export function readmePage(reading: Reading): ContentPage | undefined {
  if (!reading.readme) return undefined
  const { file, text } = reading.readme
  const folder = path.dirname(path.resolve(reading.root, file))
  // A README mixes Markdown with HTML that is written for its host, so both are read as HTML.
  const html = hostMarkdown.render(text.replace(/^---\n[\s\S]*?\n---\n/, ''))
  const bodyWith = (fragments: Map<string, string>): string =>
    withoutEmptyParts(toMarkdown(html, rewriterFor(reading, folder, fragments)))
  // Which headings remain to link to is known only after a first pass.
  const body = bodyWith(fragmentsOf(bodyWith(new Map())))
  return { slug: README_SLUG, file, text, frontMatter: {}, body, bodyLine: 1, demos: [] }
}
