import type { Token } from 'markdown-it'

/** The text of a heading or a paragraph. A heading's fragment is made from it. */
export function inlineText(token: Token | undefined): string {
  const words = (token?.children ?? []).map(({ type, content }) => (type.endsWith('break') ? ' ' : content))
  return words.join('')
}

function fenceFor(value: string, shortest: number): string {
  const longest = (value.match(/`+/g) ?? []).reduce((length, run) => Math.max(length, run.length), 0)
  return '`'.repeat(Math.max(shortest, longest + 1))
}

export function codeSpan(value: string): string {
  const fence = fenceFor(value, 1)
  const line = value.replace(/\s+/g, ' ')
  return fence.length > 1 ? `${fence} ${line} ${fence}` : `\`${line}\``
}

export function fencedCode(code: string, language: string): string {
  const fence = fenceFor(code, 3)
  return `${fence}${language}\n${code}\n${fence}`
}
