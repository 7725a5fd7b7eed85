import type { Heading } from '../../model/reading.ts'
import type { SourceText } from '../../sass/source-text.ts'
import { slug } from '../../support/names.ts'
import { isBaseweb } from '../dialects/baseweb.ts'
import { isSassdoc } from '../dialects/sassdoc.ts'
import type { CommentBlock } from './block.ts'
import type { Commented } from './commented.ts'
import { headingOf, isBanner } from './heading.ts'
import { isDirective } from './noise.ts'
import { opensWithName, proseLines } from './prose.ts'

/** The comments above a statement, sorted by what they are for. */
export interface Lead {
  /** The one that documents the statement. */
  own?: CommentBlock
  headings: Heading[]
}

interface Position {
  /** Of the member that the statement declares. */
  name?: string
  isVariable: boolean
  /** Whether it is the first of several variables that have no comments of their own. */
  opensRun: boolean
  /** Whether the second of them stands on the very next line. */
  isTight: boolean
}

export function leadOf(
  commented: Commented,
  next: Commented | undefined,
  name: string | undefined,
  source: SourceText,
): Lead {
  const { statement, above } = commented
  const blocks = above.filter(
    ({ style, lines }) => style === 'doc' || lines.some((text) => text.trim() && !isDirective(text)),
  )
  const isVariable = statement?.type === 'variable'
  const second =
    isVariable && next?.statement?.type === 'variable' && next.above.length === 0 ? next.statement : undefined
  const isTight = second !== undefined && source.lineAt(second.start) <= source.lineAt((statement?.end ?? 1) - 1) + 1
  const position = { name, isVariable, opensRun: second !== undefined, isTight }

  let own =
    statement && ownComment(blocks, (block) => touchesLine(block, above, source.lineAt(statement.start)), position)
  const headings: Heading[] = []
  for (const block of blocks) {
    if (block.style === 'doc' || block.style === 'poster' || (block === own && !opensSection(block, position))) continue
    const heading = headingOf(block, block === own)
    if (heading) headings.push(heading)
    if (heading && block === own && (isTight || !heading.description)) own = undefined
  }
  return { own: own && own.style !== 'doc' && onlyRepeats(own, name) ? undefined : own, headings }
}

/** A comment with tags reaches over blank lines, and so does one that is titled with the member's name. */
function ownComment(
  blocks: CommentBlock[],
  touches: (block: CommentBlock) => boolean,
  { name, opensRun }: Position,
): CommentBlock | undefined {
  const doc = blocks.findLast(({ style }) => style === 'doc')
  const last = blocks.at(-1)
  if (doc && !isOvertaken(doc, blocks.slice(blocks.indexOf(doc) + 1), touches)) return doc
  if (!last || last.style === 'poster') return undefined
  if (isBaseweb(last) || isSassdoc(last)) return touches(last) || !opensRun ? last : undefined
  return (touches(last) && !isBanner(last)) || isTitledBy(last, name) ? last : undefined
}

/** A banner ends the reach of a `///` comment, and a nearer description that of one without tags. */
function isOvertaken(doc: CommentBlock, later: CommentBlock[], touches: (block: CommentBlock) => boolean): boolean {
  const isFreeText = !touches(doc) && !doc.lines.some((line) => line.startsWith('@'))
  return later.some((block) => isBanner(block) || (isFreeText && touches(block) && proseLines(block).length > 0))
}

function isTitledBy(block: CommentBlock, name: string | undefined): boolean {
  return name !== undefined && opensWithName(proseLines(block), name)
}

/** Linter lines may stand between. */
function touchesLine(block: CommentBlock, above: CommentBlock[], line: number): boolean {
  let end = block.endLine
  for (const later of above.slice(above.indexOf(block) + 1)) if (later.line <= end + 1) end = later.endLine
  return end >= line - 1
}

/** A lone word, a title over a run of variables, or one that a blank comment line sets off from its text. */
function opensSection(block: CommentBlock, { name, isVariable, opensRun, isTight }: Position): boolean {
  if (!name || isTitledBy(block, name)) return false
  const lines = proseLines(block)
  if (lines.length === 1 && !lines[0]?.includes(' '))
    return slug(lines[0] ?? '') !== slug(name) && (!isVariable || opensRun || onlyRepeats(block, name))
  return isVariable && (lines[1] === '' || (isTight && (lines.length === 1 || isBaseweb(block))))
}

/** `// green` says nothing of `$color-green-5`. */
function onlyRepeats(block: CommentBlock, name: string | undefined): boolean {
  const word = block.lines.join(' ').trim()
  return (
    word === name ||
    (/^[\w-]+$/.test(word) && slug(word) !== slug(name ?? '') && `-${slug(name ?? '')}-`.includes(`-${slug(word)}-`))
  )
}
