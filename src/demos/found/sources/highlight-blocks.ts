import type { DemoSource, FoundMarkup } from '../../../model/demo.ts'
import { SourceText } from '../../../sass/source-text.ts'
import { titleAfter } from '../tidy.ts'
import { splitFrontMatter } from './front-matter.ts'

/** How each kind of block opens, and how it closes. */
const BLOCKS: [open: RegExp, close: RegExp][] = [
  [/\{%-?\s*highlight\s+html\b[^%]*%\}/g, /\{%-?\s*endhighlight\b/g],
  [/\{%-?\s*example\b[^%]*%\}/g, /\{%-?\s*endexample\b/g],
  [/\{%-?\s*capture\s[^%]*%\}/g, /\{%-?\s*endcapture\b/g],
  [/\{\{[<%]\s*highlight\s+"?html\b[^}]*\}\}/g, /\{\{[<%]\s*\/\s*highlight\b/g],
  [/\{\{[<%]\s*example\b[^}]*\}\}/g, /\{\{[<%]\s*\/\s*example\b/g],
  [/\b(?:code|html)=\{`/g, /`\}/g],
]
const HEADING = /^#{1,6} +(.+)$|<h[1-6]\b[^<>]*>([^<>]+)<\/h[1-6]>/gm

interface Range {
  /** Where the opening tag starts. */
  tag: number
  start: number
  end: number
}

function rangesOf(text: string, [open, close]: [RegExp, RegExp]): Range[] {
  const ranges: Range[] = []
  for (const { 0: tag, index } of text.matchAll(open)) {
    if (index < (ranges.at(-1)?.end ?? 0)) continue
    close.lastIndex = index + tag.length
    const end = close.exec(text)?.index
    if (end === undefined) break
    ranges.push({ tag: index, start: index + tag.length, end })
  }
  return ranges
}

function lastParagraph(text: string): string | undefined {
  const paragraphs = text.split(/\n\s*\n/).map((paragraph) => paragraph.trim())
  return paragraphs.findLast((paragraph) => /^[\p{L}*[]|^`[^`}]/u.test(paragraph))
}

/** The highlight and example blocks of Jekyll and Hugo, and the markup that MDX hands to a component as a prop. */
export const highlightBlocks: DemoSource = {
  name: 'highlight-blocks',
  extensions: ['.md', '.markdown', '.mdx', '.html'],
  read({ text }) {
    const { body, title: pageTitle, hidden } = splitFrontMatter(text)
    const ranges = BLOCKS.flatMap((block) => rangesOf(body, block)).sort((a, b) => a.start - b.start)
    if (hidden || ranges.length === 0) return []
    const source = new SourceText(body)
    let title = pageTitle
    return ranges.map(({ tag, start, end }, index): FoundMarkup => {
      const before = body.slice(ranges[index - 1]?.end ?? 0, tag)
      const headings = [...before.matchAll(HEADING)]
      for (const [, hashed, tagged] of headings) title = titleAfter(hashed ?? tagged, title)
      const heading = headings.at(-1)
      const description = lastParagraph(heading ? before.slice(heading.index + heading[0].length) : before)
      const html = body.slice(start, end).replace(/\{%-?\s*(end)?raw\s*-?%\}/g, '')
      return { html, line: source.lineAt(start), title, description }
    })
  },
}
