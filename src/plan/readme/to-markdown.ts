import { DomUtils, ElementType, parseDocument } from 'htmlparser2'
import { codeSpan, fencedCode } from '../../support/markdown.ts'

type HtmlNode = ReturnType<typeof parseDocument>['children'][number]
type Element = Extract<HtmlNode, { attribs: unknown }>

/** Gives the Markdown for a link or an image. Their text is Markdown already. */
export interface Rewriter {
  link(href: string, text: string): string
  image(src: string, alt: string, isLinked: boolean): string
}

const DROPPED = /^(script|style|source|iframe|video|audio|svg|object|template|input|button|form)$/
const BLOCK = /^(p|div|section|article|header|footer|center|details|figure|figcaption|dl|dt|dd)$/
const MARKS: Partial<Record<string, string>> = { strong: '**', b: '**', em: '*', i: '*', del: '~~', s: '~~' }

const isElement = (node: HtmlNode): node is Element => 'attribs' in node
const block = (text: string): string => `\n\n${text.trim()}\n\n`
const oneLine = (text: string): string => text.replace(/\\\n|\s+/g, ' ').trim()

function escaped(text: string): string {
  return text
    .replace(/\s+/g, ' ')
    .replace(/[\\`*[\]<|~]|\b_|_\b|&(?=#?\w+;)|^[#>]|^[-+](?= )/g, '\\$&')
    .replace(/^(\d+)([.)]) /, '$1\\$2 ')
}

function inlineCode(element: Element): string {
  const code = oneLine(DomUtils.textContent(element))
  return code && codeSpan(code)
}

function codeBlock(pre: Element): string {
  const code = DomUtils.textContent(pre).trimEnd()
  const [inner] = DomUtils.getElementsByTagName('code', pre)
  const language = /language-([\w-]+)/.exec(inner?.attribs.class ?? '')?.[1] ?? ''
  return block(fencedCode(code, language))
}

/** Writes HTML as Markdown that has no HTML in it. What Markdown cannot say, such as centring, is left out. */
export function toMarkdown(html: string, rewriter: Rewriter): string {
  function all(nodes: HtmlNode[]): string {
    let text = ''
    for (const node of nodes) {
      const part = one(node)
      // Space between blocks would indent the next, and blank lines would pile up.
      if (part.startsWith('\n\n')) text = text.trimEnd() + part
      else text += text.endsWith('\n') ? part.trimStart() : part
    }
    return text
  }

  function list({ name, attribs, children }: Element): string {
    const items = children.flatMap((child) => (isElement(child) && all(child.children).trim()) || [])
    const marker = name === 'ol' ? `${/^\d{1,9}$/.exec(attribs.start ?? '')?.[0] ?? 1}. ` : '- '
    const indent = ' '.repeat(marker.length)
    // A nested list follows its item's text directly, or the whole list would be set loosely.
    const tight = items.map((item) => item.replace(/^(.*)\n\n(?=- |1\. )/, '$1\n'))
    return block(tight.map((item) => marker + item.replace(/\n(?=.)/g, `\n${indent}`)).join('\n'))
  }

  function table(element: Element): string {
    const cell = (node: Element): string => oneLine(all(node.children)).replace(/(?<!\\)\|/g, '\\|')
    const rows = DomUtils.getElementsByTagName('tr', element).map((row) => row.children.filter(isElement).map(cell))
    const [head, ...body] = rows.filter((row) => row.some(Boolean))
    if (!head) return ''
    const width = Math.max(...rows.map((row) => row.length))
    const columns = Array.from({ length: width }, (_, index) => head[index] ?? '')
    return block([columns, columns.map(() => '---'), ...body].map((row) => `| ${row.join(' | ')} |`).join('\n'))
  }

  function inline(element: Element, text: string): string {
    const { name, attribs } = element
    const [, before = '', words = '', after = ''] = /^(\s*)(.*?)(\s*)$/s.exec(text) ?? []
    if (!oneLine(text)) return before
    if (name === 'a') return before + rewriter.link(attribs.href ?? '', oneLine(words)) + after
    const mark = MARKS[name] ?? ''
    return words.includes('\n') ? text : before + mark + words + mark + after
  }

  function one(node: HtmlNode): string {
    if (node.type === ElementType.Text) return escaped(node.data)
    if (!isElement(node) || DROPPED.test(node.name)) return ''
    const { name, attribs, parent } = node
    const isLinked = parent !== null && isElement(parent) && /^(a|picture)$/.test(parent.name)
    if (name === 'img') return rewriter.image(attribs.src ?? '', escaped(attribs.alt ?? ''), isLinked)
    if (name === 'br') return '\\\n'
    if (name === 'hr') return block('')
    if (name === 'pre') return codeBlock(node)
    if (name === 'code' || name === 'kbd') return inlineCode(node)
    if (name === 'ul' || name === 'ol') return list(node)
    if (name === 'table') return table(node)
    const text = all(node.children)
    if (/^h[1-6]$/.test(name)) return block(oneLine(text) && `${'#'.repeat(Number(name[1]))} ${oneLine(text)}`)
    if (name === 'summary') return block(oneLine(text) && `**${oneLine(text)}**`)
    if (name === 'blockquote')
      return block(
        text
          .trim()
          .replace(/^\\\[!(\w+)\\\]/, '**$1**')
          .replace(/^/gm, '> '),
      )
    // Nothing may be left of a row of badges but what stood between them.
    if (BLOCK.test(name))
      return /[\p{L}\p{N}]/u.test(text) ? block(text.replace(/^(\s|\\\n)+|(\s|\\\n)+$/g, '')) : block('')
    return inline(node, text)
  }

  return all(parseDocument(html).children).trim()
}
