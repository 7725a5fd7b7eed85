import { type CommentBlock, dedent, indentOf } from './block.ts'
import { isCode, isDirective, isRuler, isTodo } from './classify.ts'
import { isLicence } from './licence.ts'

/** The lines of a comment that are meant for readers, with no blank line at either end. */
export function proseLines(block: CommentBlock): string[] {
  block.prose ??= findProse(block)
  return block.prose
}

function findProse(block: CommentBlock): string[] {
  if (isLicence(block)) return []
  const kept: string[] = []
  let inTodo = false
  for (const line of block.lines) {
    inTodo = isTodo(line) || (inTodo && /^\s*[^\sA-Z@]/.test(line))
    if (!inTodo && !isDirective(line)) kept.push(isRuler(line) ? '' : line)
  }
  return trimmed(dedent(withoutCommentedOutCode(trimmed(kept))))
}

export function trimmed(lines: string[]): string[] {
  const first = lines.findIndex((line) => line.trim())
  return first < 0 ? [] : lines.slice(first, lines.findLastIndex((line) => line.trim()) + 1)
}

/** Code that a sentence introduces is a sample, and is fenced. Any other code was commented out, and is dropped. */
function withoutCommentedOutCode(lines: string[]): string[] {
  const kept: string[] = []
  let lastProse = ''
  let isFenced = false
  for (let at = 0; at < lines.length; ) {
    const line = lines[at] ?? ''
    if (line.trimStart().startsWith('```')) isFenced = !isFenced
    const isIndented =
      lastProse !== '' && indentOf(line) >= indentOf(lastProse) + 2 && !/^\s*([-*+]|\d+[.)]) /.test(lastProse)
    const opensSample = isIndented && /^\s*(>>|[($@.]|[\w-]+\()/.test(line)
    if (isFenced || !(isCode(line) || opensSample)) {
      kept.push(line)
      if (line.trim()) lastProse = line
      at++
      continue
    }
    const end = endOfCode(lines, at, isIndented ? indentOf(line) : Infinity)
    if (isIndented || /(:|\b(examples?|usage|e\.g\.))$/i.test(lastProse)) {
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

/** Takes the Markdown heading off a text that opens with one. */
export function splitHeading(markdown: string): { title?: string; text: string } {
  const [first = '', ...rest] = markdown.split('\n')
  const title = /^#{1,6}\s+(.+)/.exec(first)?.[1]?.replaceAll('`', '')
  return title ? { title, text: trimmed(rest).join('\n') } : { text: markdown }
}
