import type { Token } from 'markdown-it'
import { escapeHtml } from '../../support/html.ts'
import { isExternal } from '../../support/links.ts'
import { canonicalName, parseVariableName } from '../../support/names.ts'
import type { Scope } from '../catalog.ts'
import type { Content } from './content.ts'
import { resolveLink } from './links.ts'
import { markdown } from './markdown.ts'

const WORD = /(\$?[\p{L}_][\p{L}\p{N}_-]*(?:\((?:'[^'()]*'(?:, ?)?)*\))?)/u

function isParam({ item }: Scope, text: string): boolean {
  const name = canonicalName(parseVariableName(text)?.name ?? '')
  return item?.params?.some((param) => canonicalName(param.name) === name) ?? false
}

function linkName(scope: Scope, text: string, url: string | undefined): string | undefined {
  if (!url || url === scope.item?.url || isParam(scope, text)) return undefined
  return `<a href="${escapeHtml(scope.href(url))}"><code>${escapeHtml(text)}</code></a>`
}

function linkNames(scope: Scope, { type, content }: Token): string | undefined {
  const { names } = scope.catalog
  if (type === 'code_inline') return linkName(scope, content, names.inCode(content, scope.url))
  if (type !== 'text') return undefined
  const linkWord = (word: string): string | undefined => linkName(scope, word, names.inText(word, scope.url))
  return content
    .split(WORD)
    .map((part, index) => (index % 2 === 1 && linkWord(part)) || escapeHtml(part))
    .join('')
}

function renderImage(scope: Scope, token: Token, from: Content | undefined): string {
  const address = String(token.attrGet('src'))
  const alt = escapeHtml(token.content)
  const asset = from && scope.catalog.images.pathOf(address, from.page)
  // An author may ask for an image of another host in Markdown, but someone else's comment may not.
  const src = asset ? scope.href(asset) : from && isExternal(address) ? address : undefined
  return src ? `<img src="${escapeHtml(src)}" alt="${alt}" loading="lazy">` : alt
}

/** A line of prose as HTML, with its links resolved and the library's names linked to their reference. */
export function renderInline(scope: Scope, tokens: Token[], from: Content | undefined): string {
  let link: 'kept' | 'dropped' | undefined
  const render = (token: Token): string => markdown.renderer.renderInline([token], markdown.options, {})
  const parts = tokens.map((token) => {
    if (token.type === 'link_open') {
      const href = resolveLink(scope, String(token.attrGet('href')), from)
      link = href ? 'kept' : 'dropped'
      return href ? `<a href="${escapeHtml(href)}">` : ''
    }
    if (token.type === 'link_close') {
      const close = link === 'kept' ? '</a>' : ''
      link = undefined
      return close
    }
    if (token.type === 'html_inline' && /^<\/?a\b/i.test(token.content)) link = link ? undefined : 'kept'
    if (token.type === 'image') return renderImage(scope, token, from)
    return (link ? undefined : linkNames(scope, token)) ?? render(token)
  })
  return parts.join('')
}
