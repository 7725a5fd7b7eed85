import { type CommentBlock, dedent, indentOf } from './block.ts'
import { isCode, isDirective, isLicence, isReminder, isRuler } from './noise.ts'

/** The lines of a comment that speak to readers, with no blank line at either end. */
export function proseLines(block: CommentBlock): string[] {
  block.prose ??= findProse(block)
  return block.prose
}

function findProse(block: CommentBlock): string[] {
  if (isLicence(block)) return []
  const kept: string[] = []
  let inReminder = false
  for (const line of block.lines) {
    inReminder = isReminder(line) || (inReminder && /^\s*[^\sA-Z@]/.test(line))
    if (!inReminder && !isDirective(line)) kept.push(isRuler(line) ? '' : line)
  }
  return trimmed(dedent(withoutDeadCode(trimmed(kept))))
}

export function trimmed(lines: string[]): string[] {
  const first = lines.findIndex((line) => line.trim())
  return first < 0 ? [] : lines.slice(first, lines.findLastIndex((line) => line.trim()) + 1)
}

/** Code that the words lead up to is a sample, and is fenced. Any other was commented out. */
function withoutDeadCode(lines: string[]): string[] {
  const kept: string[] = []
  let lead = ''
  let isFenced = false
  for (let at = 0; at < lines.length; ) {
    const line = lines[at] ?? ''
    if (line.trimStart().startsWith('```')) isFenced = !isFenced
    const isSetOff = lead !== '' && indentOf(line) >= indentOf(lead) + 2 && !/^\s*([-*+]|\d+[.)]) /.test(lead)
    const opensSample = isSetOff && /^\s*(>>|[($@.]|[\w-]+\()/.test(line)
    if (isFenced || !(isCode(line) || opensSample)) {
      kept.push(line)
      if (line.trim()) lead = line
      at++
      continue
    }
    const end = endOfCode(lines, at, isSetOff ? indentOf(line) : Infinity)
    if (isSetOff || /(:|\b(examples?|usage|e\.g\.))$/i.test(lead)) {
      kept.push('```scss', dedent(lines.slice(at, end)).join('\n'), '```')
    }
    at = end
  }
  return kept
}

function endOfCode(lines: string[], from: number, indent: number): number {
  let depth = 0
  let end = from
  for (let at = from; at < lines.length; at++) {
    const line = lines[at] ?? ''
    if (line === '') continue
    if (at > from && depth <= 0 && !isCode(line) && indentOf(line) < indent) break
    depth += line.replace(/[^({]/g, '').length - line.replace(/[^)}]/g, '').length
    end = at + 1
  }
  return end
}

/** Plain comments are not written as Markdown: a tag such as `<body>` is a word in them. */
export function asMarkdown(lines: string[]): string | undefined {
  const text = trimmed(lines)
    .join('\n')
    .replace(/\n{3,}/g, '\n\n')
    .trim()
  if (!/[\p{L}\p{N}]/u.test(text)) return undefined
  return text
    .split(/(```[\s\S]*?```|`[^`\n]*`)/)
    .map((part, index) => (index % 2 ? part : part.replace(/(?:<\/?[a-z][a-z\d-]*(?: [^<>\n]{0,200})?>)+/gi, '`$&`')))
    .join('')
}

export function proseOf(block: CommentBlock | undefined): string | undefined {
  return block && asMarkdown(proseLines(block))
}

/** Takes off the first line, if it is a title and not the start of a sentence. */
export function splitTitle(lines: string[]): { title?: string; body: string[] } {
  const [first = '', second = ''] = lines
  const title = bareTitle(first)
  const endsThere = second === '' || /^\s*[\p{Lu}@`]/u.test(second)
  return isTitle(title) && endsThere ? { title, body: trimmed(lines.slice(1)) } : { body: lines }
}

/** Without the marks that set a title off: `== Forms ==`, `@Forms`, `#FORMS`. */
export function bareTitle(line: string): string {
  const text = line.slice(0, 300).replace(/^[\s\-=*/#~_|─━═]+|[\s\-=*/\\#~_|─━═]+$/g, '')
  return text.replace(/^[@$](?=\p{Lu})/u, '')
}

/** Whether the first of several lines is a member's name, perhaps with its `$` or its parameters. */
export function opensWithName([first = '', second]: string[], name: string): boolean {
  return second !== undefined && bareTitle(first).replace(/^\$|\(.*\)$/g, '') === name
}

function isTitle(text: string): boolean {
  return (
    /^(?:[\p{Lu}\p{Lo}]|\d+[.)]? \p{Lu})/u.test(text) &&
    text.length <= 50 &&
    text.split(/\s+/).length <= 6 &&
    !/[.,:;!?。`]$|\b(?:the|a|an|of|to|in|on|for|and|or|with|by|is|as|from|see)$|:\/\/|: |\$/.test(text)
  )
}
