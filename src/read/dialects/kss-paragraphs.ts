import type { CommentBlock } from '../comments/block.ts'
import { isDirective, isRuler } from '../comments/classify.ts'

/** A run of lines of a KSS block, and the keyword that opens it. */
export interface Paragraph {
  keyword?: 'reference' | 'markup' | 'sg-wrapper' | 'colors' | 'weight' | 'deprecated' | 'experimental'
  /** Without the keyword. */
  lines: string[]
  line: number
}

export const NO_REFERENCE = /^\s*no style ?guide reference/i
export const TEMPLATE_FILE = /^[^<>{}\n]+\.(?:html?|hbs|handlebars|twig|njk|nunjucks|mustache|liquid)$/i

const REFERENCE = /^\s*style ?guide(?:\s*[:-]\s*|\s+)(?!https?:)(?=\S)/i
const KEYWORD = /^\s*(markup|sg-wrapper|colors|deprecated|experimental|weight(?=:\s*[-+]?[\d.]+\s*$)):\s*/i
const MODIFIER_START = /^\s*[.:[]\S*(?: [.:[]\S*)*\s+[-–—]\s/

function keywordOf(text: string): Paragraph['keyword'] {
  return KEYWORD.exec(text)?.[1]?.toLowerCase() as Paragraph['keyword']
}

/** The row under a table's head and the end of an HTML comment look like rulers, but are text. */
function isBlank(text: string): boolean {
  return !text.trim() || (isRuler(text) && !/\||-->$/.test(text)) || isDirective(text)
}

/**
 * The index of the line that gives the block's place in the style guide, or -1. "Style guide rules forbid this" is a
 * sentence, so a reference with spaces must end the block or have the dashes that separate its parts.
 */
export function referenceIndex(lines: string[]): number {
  const last = lines.findLastIndex((text) => !isBlank(text) && keywordOf(text) !== 'weight')
  return lines.findLastIndex((text, index) => {
    if (!REFERENCE.test(text)) return false
    const isPath = /^\S+$| - /.test(text.replace(REFERENCE, ''))
    if (index === last) return isPath || /^\s*style ?guide\s*:/i.test(text) || /^\s*Styleguide [A-Z\d]/.test(text)
    const opensParagraph = isBlank(lines[index - 1] ?? '') || keywordOf(lines[index - 1] ?? '') !== undefined
    // A comment that opens with "Styleguide settings" has that for its title.
    return isPath && opensParagraph && (/^\s*style ?guide\s*:/i.test(text) || lines.slice(0, index).some(Boolean))
  })
}

/** A keyword starts a paragraph even where no blank line comes before it. Markup and fenced code go on past one. */
export function paragraphsOf({ lines, line: firstLine }: CommentBlock): Paragraph[] {
  const paragraphs: Paragraph[] = []
  const reference = referenceIndex(lines)
  let lastIndex = -1
  let isFenced = false
  for (const [index, text] of lines.entries()) {
    const open = paragraphs.at(-1)
    const isCode = isFenced && index !== reference
    if (text.trimStart().startsWith('```')) isFenced = !isFenced
    if (!isCode && (isBlank(text) || NO_REFERENCE.test(text))) continue
    const keyword = index === reference ? 'reference' : keywordOf(text)
    const gap = lines.slice(lastIndex + 1, index)
    lastIndex = index
    if (open && (isCode || (!keyword && continues(open, text, gap.length > 0)))) open.lines.push(...gap, text)
    else {
      const own = keyword ? text.replace(keyword === 'reference' ? REFERENCE : KEYWORD, '') : text
      paragraphs.push({ keyword, lines: [own], line: firstLine + index })
    }
  }
  return paragraphs
}

function continues({ keyword, lines }: Paragraph, text: string, isAfterBlank: boolean): boolean {
  if (keyword === 'reference' || keyword === 'weight') return false
  if (MODIFIER_START.test(text) && (keyword || !lines[0]?.match(/\s[-–—]\s/))) return false
  if (!isAfterBlank) return true
  const isEmpty = lines.length === 1 && lines[0] === ''
  if (keyword === 'colors') return isEmpty
  const isMarkup = keyword === 'markup' || keyword === 'sg-wrapper'
  return isMarkup && (/^\s*(<|\{[{%#])|^\s{2}/.test(text) || (isEmpty && TEMPLATE_FILE.test(text)))
}
