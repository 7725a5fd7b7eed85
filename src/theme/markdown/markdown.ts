import type { Code, Link, Prose } from '../../model/page.ts'

/** Plain text, on one line. */
export function text(value: string): string {
  return value.replace(/\s+/g, ' ').replace(/[\\`*_[\]<>&]/g, '\\$&')
}

function fenceFor(value: string, shortest: number): string {
  const longest = (value.match(/`+/g) ?? []).reduce((length, run) => Math.max(length, run.length), 0)
  return '`'.repeat(Math.max(shortest, longest + 1))
}

export function code(value: string): string {
  const fence = fenceFor(value, 1)
  const line = value.replace(/\s+/g, ' ')
  return fence.length > 1 ? `${fence} ${line} ${fence}` : `\`${line}\``
}

export function codeBlock({ language, text: content }: Pick<Code, 'language' | 'text'>): string {
  const fence = fenceFor(content, 3)
  return `${fence}${language.replace(/\W/g, '')}\n${content}\n${fence}`
}

export function link({ text: label, href }: Link, format = text): string {
  if (!href) return format(label)
  const address = /^[a-z]+:/i.test(href) ? href : href.replace(/\.html(?:#.*)?$/, '.md')
  return `[${format(label)}](${address.replace(/[\s()<>]/g, (mark) => `%${mark.charCodeAt(0).toString(16)}`)})`
}

/** Authors' Markdown inside a list item. */
export function inline(prose: Prose | undefined): string {
  return prose?.markdown.includes('\n') ? `\n\n${prose.markdown.replace(/^(?=.)/gm, '  ')}\n` : (prose?.markdown ?? '')
}

export function paragraphs(...parts: (string | false | undefined)[]): string {
  return parts.filter(Boolean).join('\n\n')
}

export function list(lines: string[]): string {
  return lines.map((line) => `- ${line.trimEnd()}`).join('\n')
}
