import { Parser } from 'htmlparser2'
import { withoutRequests } from '../../sass/css-urls.ts'
import { escapeHtml } from '../../support/html.ts'

const NAME = /^[a-z][\w:.-]*$/
/** They run code, load a document or act on the frame itself, or the browser reads their content as plain text. */
const DROPPED_WITH_CONTENT = new Set('script object applet noscript noembed noframes frameset xmp plaintext'.split(' '))
const DROPPED_TAGS = new Set('html head body base link meta embed frame fencedframe portal'.split(' '))
const DROPPED_ATTRIBUTES = /^(on.*|srcdoc|(image)?srcset|ping|(form)?action|(form)?target|autofocus|attributionsrc)$/
const URL_ATTRIBUTES = new Set(['src', 'href', 'xlink:href', 'poster', 'background'])
const OWN_URL = /^(#|data:|\.\.\/assets\/[^/\\]+$)/

function safeValue(tag: string, name: string, value: string): string | undefined {
  if (!NAME.test(name) || DROPPED_ATTRIBUTES.test(name)) return undefined
  if (name === 'style') return withoutRequests(value)
  // An SVG animation can set a link's address.
  if (name === 'attributename') return /href/i.test(value) ? undefined : value
  if (!URL_ATTRIBUTES.has(name)) return value
  if (tag === 'a' || tag === 'area') return value.startsWith('#') ? value : '#'
  return tag !== 'iframe' && OWN_URL.test(value) ? value : undefined
}

function startTag(tag: string, attributes: Record<string, string>, isSelfClosing: boolean): string {
  const written = Object.entries(attributes).map(([name, value]) => {
    const safe = safeValue(tag, name.toLowerCase(), value)
    return safe === undefined ? '' : ` ${name}="${escapeHtml(safe)}"`
  })
  return `<${tag}${written.join('')}${isSelfClosing ? ' /' : ''}>`
}

/**
 * Someone else's markup, without what could run code, leave the frame or load from another host. Every `<` of the
 * result starts a tag that was checked here, so a browser that parses it differently still finds no other. In CSS, the
 * frame's Content-Security-Policy is what stops a request: taking the URLs out only keeps errors from its log.
 */
export function sanitizeMarkup(html: string): string {
  const parts: string[] = []
  const open: string[] = []
  let droppedDepth = 0
  const isKept = (tag: string): boolean => droppedDepth === 0 && NAME.test(tag) && !DROPPED_TAGS.has(tag)
  const parser = new Parser({
    onopentag(name, attributes) {
      const tag = name.toLowerCase()
      open.push(tag)
      if (DROPPED_WITH_CONTENT.has(tag)) droppedDepth++
      if (isKept(tag)) parts.push(startTag(tag, attributes, html[parser.endIndex - 1] === '/'))
    },
    ontext(text) {
      if (droppedDepth > 0) return
      parts.push(open.at(-1) === 'style' ? withoutRequests(text).replaceAll('<', '\\3c ') : escapeHtml(text))
    },
    onclosetag(name, isImplied) {
      const tag = name.toLowerCase()
      open.pop()
      if (isKept(tag) && !isImplied) parts.push(`</${tag}>`)
      if (DROPPED_WITH_CONTENT.has(tag)) droppedDepth--
    },
  })
  parser.end(html)
  return parts.join('')
}
