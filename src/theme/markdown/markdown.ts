import type { Code, Link, Prose } from '../../model/page.ts'
import { isExternal } from '../../support/links.ts'
import { fencedCode } from '../../support/markdown.ts'

/** Plain text, on one line. */
export function text(value: string): string {
  return value.replace(/\s+/g, ' ').replace(/[\\`*_[\]<>&]/g, '\\$&')
}

export function codeBlock({ language, text: content }: Pick<Code, 'language' | 'text'>): string {
  return fencedCode(content, language.replace(/\W/g, ''))
}

export function link({ text: label, href }: Link, format = text): string {
  if (!href) return format(label)
  const address = isExternal(href) ? href : href.replace(/\.html(?:#.*)?$/, '.md')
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
