import type { Heading } from '../../model/reading.ts'
import type { CommentBlock } from './block.ts'
import { isDirective, isRuler } from './classify.ts'
import { isLicence } from './licence.ts'
import { asMarkdown, bareTitle, proseLines, splitTitle } from './prose.ts'

const MAX_WORDS_ABOVE_CODE = 4
const SENTENCE =
  /^(?:Use[ds]?|Sets?|Defines?|Allows?|Enables?|Disables?|Whether|If|When|The|This|These|An?|We|See|Add|Remove|Check|Only|Do|Don't)\b/

/** A title between rulers or inside a row of dashes. It never describes one declaration. */
export function isBanner({ lines }: CommentBlock): boolean {
  const [first = '', second = '', third = ''] = lines.filter((line) => line.trim() && !isDirective(line))
  if (isRuler(first)) return second === '' || (isShort(second) && (third === '' || isRuler(third)))
  return (
    (isShort(first) && (isRuler(second) || /[-=]{4}[\s/]*$/.test(first.slice(-200)))) ||
    /^\s*([-=*#~─━═])\1+\s*[\p{L}\d]/u.test(first.replace(/^\s*(\*\*|##)(?![*#])/, ''))
  )
}

function isShort(line: string): boolean {
  return bareTitle(line).length <= 60 && !/[.,]$/.test(line)
}

/** The section that a comment opens, if it opens one. A comment that touches code must look more like a title. */
export function headingOf(block: CommentBlock, touchesCode: boolean): Heading | undefined {
  if (isLicence(block)) return undefined
  const lines = proseLines(block)
  const [first = '', ...rest] = lines
  const ruled = isBanner(block)
  const { title, body } = ruled ? { title: withoutFileName(bareTitle(first)), body: rest } : splitTitle(lines)
  if (!title || title.length > 80 || !/\p{L}/u.test(title)) return undefined
  if (!ruled) {
    const standsAlone = lines[1] === '' || /^@/.test(lines[1] ?? '')
    if (!standsAlone && SENTENCE.test(title)) return undefined
    if (touchesCode && !standsAlone && title.split(/\s+/).length > MAX_WORDS_ABOVE_CODE) return undefined
  }
  const words = body.filter((line) => !line.startsWith('@type')).map((line) => line.replace(/^@desc\s+|^#+ /, ''))
  return { title, description: asMarkdown(words), line: block.line }
}

/** `Notices - #{$filename}` and `Notices - blocks/_notices.scss` are titled `Notices`. */
export function withoutFileName(title: string): string {
  return title
    .replace(/(?:\s[-–—|:]\s+)?#\{[^{}]*\}/g, '')
    .replace(/\s[-–—|:]\s+\S+\.s[ac]ss$/i, '')
    .trim()
}
