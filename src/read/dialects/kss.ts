import type { Tags } from '../../model/item.ts'
import { type CommentBlock, dedent } from '../comments/block.ts'
import { isDirective, isRuler } from '../comments/classify.ts'
import { bareTitle } from '../comments/prose.ts'
import type { Documentation } from './documentation.ts'

const KEYWORD = /^\s*(?:markup:|(?:no )?style ?guide)/i
const REFERENCE = /^\s*style ?guide(?::\s*|\s+)(\S.*)$/i
const NO_REFERENCE = /^\s*no style ?guide reference/i
const MARKUP = /^\s*markup:\s*/i
const MODIFIER = /^\s*([.:[][^\s]*(?: [.:[][^\s]*)*)\s+[-–—]\s+(.*)$/
const PARAM = /^\s*[$@]([^\s=]+)(?:\s*=\s*(\S.*?))?\s[-–—]\s+(.*)$/
const TEMPLATE_FILE = /^[^<>{}\n]+\.(?:html?|hbs|handlebars|twig|njk|mustache|liquid)$/i

interface Paragraph {
  lines: string[]
  line: number
}

/** A KSS block ends in its place in the style guide, or has markup and no tags. */
export function isKss({ lines }: CommentBlock): boolean {
  if (!lines.some((line) => KEYWORD.test(line))) return false
  const last = lines.findLast((line) => line.trim() && !isRuler(line) && !isDirective(line)) ?? ''
  // "Style guide rules forbid this" is a sentence.
  const isReference = /^\s*style ?guide(:\s*\S|\s+(\S+$|.* - ))/i.test(last) || /^\s*Styleguide [A-Z\d]/.test(last)
  if (isReference || NO_REFERENCE.test(last)) return true
  const markup = lines.findIndex((line) => MARKUP.test(line))
  const code = lines.slice(markup).join('\n').replace(MARKUP, '').split('\n', 1)[0] ?? ''
  return (
    markup >= 0 && (code.startsWith('<') || TEMPLATE_FILE.test(code)) && !lines.some((line) => line.startsWith('@'))
  )
}

export function readKss(block: CommentBlock): Documentation {
  const tags: Tags = {}
  const documentation: Documentation = { dialect: 'kss', tags }
  const prose: string[] = []
  const paragraphs = paragraphsOf(block)
  for (let at = 0; at < paragraphs.length; at++) {
    const { lines, line } = paragraphs[at] as Paragraph
    const [first = ''] = lines
    const reference = REFERENCE.exec(first)?.[1]
    if (reference && lines.length === 1 && at > 0) documentation.groups = [groupName(reference)]
    else if (MARKUP.test(first)) {
      while (continuesMarkup(paragraphs[at + 1], paragraphs[at])) at++
      const last = paragraphs[at] as Paragraph
      Object.assign(
        documentation,
        markupOf(block.lines.slice(line - block.line, last.line + last.lines.length - block.line), line),
      )
    } else if (MODIFIER.test(first)) {
      documentation.modifiers = listOf(lines, MODIFIER).map(({ match: [, name = '', description] }) => ({
        name,
        description,
      }))
    } else if (PARAM.test(first)) {
      tags.params = listOf(lines, PARAM).map(({ match: [, name = '', value, description], index }) => ({
        name,
        default: value?.trim(),
        description,
        line: line + index,
      }))
    } else if (/^deprecated:/i.test(first)) tags.deprecated = lines.join('\n').replace(/^\w+:\s*/, '')
    else if (!/^weight:/i.test(first) && !NO_REFERENCE.test(first)) prose.push(lines.join('\n'))
  }
  const [title = '', ...rest] = prose.join('\n\n').split('\n')
  return { ...documentation, title: bareTitle(title) || undefined, description: rest.join('\n').trim() || undefined }
}

/** `Forms - Check boxes` and `forms.check boxes.` name the same place. */
function groupName(reference: string): string {
  return reference
    .trim()
    .replace(/\.$/, '')
    .split(/\s-\s/)
    .map((part) => part.trim())
    .join('.')
    .toLowerCase()
}

/** A keyword starts a paragraph even where no blank line comes before it. */
function paragraphsOf(block: CommentBlock): Paragraph[] {
  const paragraphs: Paragraph[] = []
  const lastReference = block.lines.findLastIndex((line) => REFERENCE.test(line))
  let open: Paragraph | undefined
  for (const [index, text] of block.lines.entries()) {
    const startsList = MODIFIER.test(text) && !MODIFIER.test(open?.lines[0] ?? '')
    const isBlank = !text.trim() || isRuler(text) || isDirective(text)
    if (isBlank || index === lastReference || MARKUP.test(text) || /^weight:/i.test(text) || startsList)
      open = undefined
    if (isBlank) continue
    if (!open) {
      open = { lines: [], line: block.line + index }
      paragraphs.push(open)
    }
    open.lines.push(text)
  }
  return paragraphs
}

function continuesMarkup(next: Paragraph | undefined, current: Paragraph | undefined): boolean {
  const first = next?.lines[0] ?? ''
  const isEmpty = current?.lines.join('').replace(MARKUP, '') === ''
  return /^\s*(<|\{[{%])/.test(first) || (isEmpty && TEMPLATE_FILE.test(first))
}

function markupOf([first = '', ...rest]: string[], line: number): Pick<Documentation, 'examples' | 'markupFile'> {
  const lines = [first.replace(MARKUP, ''), ...dedent(rest)]
  const code = lines.join('\n').trim()
  if (TEMPLATE_FILE.test(code)) return { markupFile: { path: code, line } }
  return code ? { examples: [{ language: 'html', code, line: line + lines.findIndex(Boolean) }] } : {}
}

/** The entries of a list whose descriptions may wrap. */
function listOf(lines: string[], pattern: RegExp): { match: string[]; index: number }[] {
  const entries: { match: string[]; index: number }[] = []
  for (const [index, line] of lines.entries()) {
    const match = pattern.exec(line)
    const last = entries.at(-1)?.match
    if (match) entries.push({ match: [...match], index })
    else last?.push(`${last.pop()} ${line.trim()}`)
  }
  return entries
}
