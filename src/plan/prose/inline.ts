import type { Token } from 'markdown-it'
import { escapeHtml } from '../../support/html.ts'
import { isExternal } from '../../support/links.ts'
import { canonicalName, parseVariableName } from '../../support/names.ts'
import type { PageContext } from '../context.ts'
import type { Content } from './content.ts'
import { resolveLink } from './links.ts'
import { markdown } from './markdown.ts'

const WORD = /((?:\$|--)?[\p{L}_][\p{L}\p{N}_-]*(?:\((?:'[^'()]*'(?:, ?)?)*\))?)/u

function isParam({ item }: PageContext, text: string): boolean {
  const name = canonicalName(parseVariableName(text)?.name ?? '')
  return item?.params?.some((param) => canonicalName(param.name) === name) ?? false
}

function linkName(context: PageContext, text: string, url: string | undefined): string | undefined {
  if (!url || url === context.item?.url || isParam(context, text)) return undefined
  return `<a href="${escapeHtml(context.href(url))}"><code>${escapeHtml(text)}</code></a>`
}

function linkNames(context: PageContext, { type, content }: Token): string | undefined {
  const { names } = context.site
  if (type === 'code_inline') return linkName(context, content, names.inCode(content, context.url))
  if (type !== 'text') return undefined
  const linkWord = (word: string): string | undefined => linkName(context, word, names.inText(word, context.url))
  return content
    .split(WORD)
    .map((part, index) => (index % 2 === 1 && linkWord(part)) || escapeHtml(part))
    .join('')
}

function renderImage(context: PageContext, token: Token, from: Content | undefined): string {
  const target = String(token.attrGet('src'))
  const alt = escapeHtml(token.content)
  const asset = from && context.site.images.publish(target, from.page)
  // An author may ask for an image of another host in Markdown, but someone else's comment may not.
  const src = asset ? context.href(asset) : from && isExternal(target) ? target : undefined
  return src ? `<img src="${escapeHtml(src)}" alt="${alt}" loading="lazy">` : alt
}

/** A line of prose as HTML, with its links resolved and the library's names linked to their reference. */
export function renderInline(context: PageContext, tokens: Token[], from: Content | undefined): string {
  let link: 'kept' | 'dropped' | undefined
  const render = (token: Token): string => markdown.renderer.renderInline([token], markdown.options, {})
  const parts = tokens.map((token) => {
    if (token.type === 'link_open') {
      const href = resolveLink(context, String(token.attrGet('href')), from)
      link = href ? 'kept' : 'dropped'
      return href ? `<a href="${escapeHtml(href)}">` : ''
    }
    if (token.type === 'link_close') {
      const close = link === 'kept' ? '</a>' : ''
      link = undefined
      return close
    }
    if (token.type === 'html_inline' && /^<\/?a\b/i.test(token.content)) link = link ? undefined : 'kept'
    if (token.type === 'image') return renderImage(context, token, from)
    return (link ? undefined : linkNames(context, token)) ?? render(token)
  })
  return parts.join('')
}
