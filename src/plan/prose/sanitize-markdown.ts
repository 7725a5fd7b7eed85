import type { Token } from 'markdown-it'

const CODE_SPAN = /((?<![`\\])(`+)(?!`).*?[^`]\2(?!`))/
const SAFE_URL = /^\s*(?:https?:|mailto:|[\w./#%-]*(?:[\s)]|$))/

function escapeText(text: string): string {
  return text.replace(/\\?</g, '&lt;').replace(/\]([(:])/g, (mark, next: string, index: number, all: string) => {
    return SAFE_URL.test(all.slice(index + 2, index + 500)) && index + 2 < all.trimEnd().length ? mark : `]\\${next}`
  })
}

/** The lines of some Markdown, with raw HTML and unsafe links made text, since whoever renders it may not sanitise. */
export function sanitizedLines(source: string, tokens: Token[]): string[] {
  const isCode = new Set<number>()
  for (const { type, map } of tokens) {
    if (map && (type === 'fence' || type === 'code_block'))
      for (let line = map[0]; line < map[1]; line++) isCode.add(line)
  }
  // The code spans that the parser saw; a pattern alone could be fooled.
  const spans = new Set(
    tokens
      .flatMap(({ children }) => children ?? [])
      .flatMap((token) => (token.type === 'code_inline' ? token.content.trim() : [])),
  )
  return source.split('\n').map((line, number) => {
    if (isCode.has(number) || !/[<\]]/.test(line)) return line
    const parts = line.length > 5000 ? [line] : line.split(CODE_SPAN).filter((_, index) => index % 3 !== 2)
    const isSpan = (part: string, index: number): boolean =>
      index % 2 === 1 && spans.has(part.replace(/^`+|`+$/g, '').trim())
    return parts.map((part, index) => (isSpan(part, index) ? part : escapeText(part))).join('')
  })
}
