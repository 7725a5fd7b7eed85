import MarkdownIt, { type Token } from 'markdown-it'
import type { Item } from '../model/item.ts'
import type { ContentPage, Reading } from '../model/reading.ts'
import { inlineText } from '../support/markdown.ts'

/** A paragraph, heading or table cell that someone wrote, in Markdown or in a comment. Code blocks are left out. */
export interface Paragraph {
  file: string
  /** The lines of the file that it lies between. */
  first: number
  last: number
  /** With its code spans, and without its markup. */
  text: string
  /** The addresses of its links, as written. */
  links: string[]
  /** Absent in a comment. */
  page?: ContentPage
}

type Parser = InstanceType<typeof MarkdownIt>
type LineRange = Pick<Paragraph, 'file' | 'first' | 'last'>

/** Only what may hold a link or a map key is parsed, and most comments hold neither. */
const LINK_OR_MAP_KEY = /\][(:]|\$[^\s($]+[(,]/

export function paragraphsOf(reading: Reading, items: Item[]): Paragraph[] {
  let parser: Parser | undefined
  const parse = (markdown: string | undefined, range: LineRange, page?: ContentPage): Paragraph[] => {
    if (!markdown || !LINK_OR_MAP_KEY.test(markdown)) return []
    parser ??= createParser()
    return parseMarkdown(parser, markdown, range, page)
  }
  return [
    ...reading.content.flatMap((page) => [
      ...(page.frontMatter.variables ?? []).flatMap(({ description, line }) =>
        parse(description, { file: page.file, first: line, last: page.bodyLine }),
      ),
      ...parse(page.body, { file: page.file, first: page.bodyLine, last: Infinity }, page),
    ]),
    ...reading.files
      .filter((file) => file.role === 'library')
      .flatMap((file) => parse(file.description, { file: file.path, first: 1, last: Infinity })),
    ...items.flatMap((item) =>
      textsOf(item).flatMap((text) =>
        parse(text, { file: item.file, first: item.commentLine ?? item.line, last: item.endLine }),
      ),
    ),
  ]
}

function textsOf({ description, entries = [], tags = {} }: Item): (string | undefined)[] {
  const { params = [], props = [], returns, content, output, deprecated } = tags
  const parts = [...params, ...props, ...entries].map((part) => part.description)
  const defaults = params.map((param) => param.default)
  return [...new Set([description, ...parts, ...defaults, returns?.description, content, output, deprecated])]
}

export function headingsOf(markdown: string): string[] {
  const tokens = createParser().parse(markdown, {})
  const titles = tokens.filter((_, index) => tokens[index - 1]?.type === 'heading_open')
  return titles.map(inlineText)
}

function textOf({ children }: Token): string {
  const spans = children?.filter(({ type }) => type !== 'html_inline') ?? []
  return spans.map(({ type, content }) => (type.endsWith('break') ? ' ' : content)).join('')
}

function createParser(): Parser {
  const parser = new MarkdownIt({ html: true })
  parser.normalizeLink = (address) => address
  return parser
}

function parseMarkdown(parser: Parser, markdown: string, range: LineRange, page?: ContentPage): Paragraph[] {
  let lines = [0, 0]
  return parser.parse(markdown, {}).flatMap((block) => {
    // A table's cell has no lines of its own; its row has.
    lines = block.map ?? lines
    if (!block.children) return []
    const [start = 0, end = 0] = lines
    return {
      // The text of a comment no longer matches the file line by line, so it keeps the comment's whole range.
      ...(page ? { file: range.file, first: range.first + start, last: range.first + end - 1, page } : range),
      text: textOf(block),
      links: block.children.flatMap((span) => span.attrGet('href') ?? []).map(String),
    }
  })
}
