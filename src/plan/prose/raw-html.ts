import type { Token } from 'markdown-it'
import { FilterXSS } from 'xss'

const VOID = new Set(['br', 'hr', 'wbr'])
const PLAIN = `b strong i em code kbd samp var small sub sup del ins mark s u span p div pre blockquote
  ul ol li dl dt dd table thead tbody tr th td details summary br hr wbr`.split(/\s+/)
const ALLOWED: Record<string, string[]> = {
  ...Object.fromEntries(PLAIN.map((tag) => [tag, []])),
  a: ['href', 'title'],
  abbr: ['title'],
}

/** The tags that are not opened and closed in pairs. Prose such as "styles a <table>" means them as text. */
function unpairedTags(html: string): Set<string> {
  const depths = new Map<string, number>()
  const unpaired = new Set<string>()
  for (const [, slash, name = ''] of html.toLowerCase().matchAll(/<(\/?)([a-z]+)/g)) {
    const depth = (depths.get(name) ?? 0) + (slash ? -1 : 1)
    if (depth < 0) unpaired.add(name)
    depths.set(name, depth)
  }
  for (const [name, depth] of depths) if (depth > 0 && !VOID.has(name)) unpaired.add(name)
  return unpaired
}

/** Keeps harmless markup, and shows the rest as text. */
export function sanitizeRawHtml(tokens: Token[]): void {
  const raw = tokens.flatMap((token) => token.children ?? token).filter(({ type }) => type.startsWith('html_'))
  if (raw.length === 0) return
  const unpaired = unpairedTags(raw.map(({ content }) => content).join(''))
  const filter = new FilterXSS({
    allowList: Object.fromEntries(Object.entries(ALLOWED).filter(([tag]) => !unpaired.has(tag))),
  })
  for (const token of raw) token.content = filter.process(token.content)
}
