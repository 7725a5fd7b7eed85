import type { Heading } from '../model/reading.ts'
import type { SourceText } from '../sass/source-text.ts'
import { slug } from '../support/names.ts'
import type { CommentBlock } from './comments/block.ts'
import { isDirective } from './comments/classify.ts'
import type { CommentedStatement } from './comments/commented.ts'
import { headingOf, isBanner } from './comments/heading.ts'
import { opensWithName, proseLines } from './comments/prose.ts'
import { isBaseweb } from './dialects/baseweb.ts'
import { isSassdoc } from './dialects/sassdoc.ts'

/** The comments above a statement, sorted by what they are for. */
export interface AttachedComments {
  /** The one that documents the statement. */
  own?: CommentBlock
  headings: Heading[]
}

interface Target {
  /** The name of the member that the statement declares. */
  name?: string
  isVariable: boolean
  /** Whether it is the first of several variables that have no comments of their own. */
  startsGroup: boolean
  /** Whether the second of them stands on the very next line. */
  isNextAdjacent: boolean
}

export function attachComments(
  commented: CommentedStatement,
  next: CommentedStatement | undefined,
  name: string | undefined,
  source: SourceText,
): AttachedComments {
  const { statement, above } = commented
  const blocks = above.filter(
    ({ style, lines }) => style === 'doc' || lines.some((text) => text.trim() && !isDirective(text)),
  )
  const isVariable = statement?.type === 'variable'
  const second =
    isVariable && next?.statement?.type === 'variable' && next.above.length === 0 ? next.statement : undefined
  const isNextAdjacent =
    second !== undefined && source.lineAt(second.start) <= source.lineAt((statement?.end ?? 1) - 1) + 1
  const target = { name, isVariable, startsGroup: second !== undefined, isNextAdjacent }

  let own =
    statement && ownComment(blocks, (block) => touchesLine(block, above, source.lineAt(statement.start)), target)
  const headings: Heading[] = []
  for (const block of blocks) {
    if (block.style === 'doc' || block.style === 'poster' || (block === own && !opensSection(block, target))) continue
    const heading = headingOf(block, block === own)
    if (heading) headings.push(heading)
    if (heading && block === own && (isNextAdjacent || !heading.description)) own = undefined
  }
  return { own: own && own.style !== 'doc' && onlyRepeatsName(own, name) ? undefined : own, headings }
}

/** Blank lines may follow a comment that has tags, or one whose title is the member's name. */
function ownComment(
  blocks: CommentBlock[],
  touches: (block: CommentBlock) => boolean,
  { name, startsGroup }: Target,
): CommentBlock | undefined {
  const doc = blocks.findLast(({ style }) => style === 'doc')
  const last = blocks.at(-1)
  if (doc && !isSuperseded(doc, blocks.slice(blocks.indexOf(doc) + 1), touches)) return doc
  if (!last || last.style === 'poster') return undefined
  if (isBaseweb(last) || isSassdoc(last)) return touches(last) || !startsGroup ? last : undefined
  return (touches(last) && !isBanner(last)) || isTitledBy(last, name) ? last : undefined
}

/**
 * A `///` comment that stands apart from the code gives way to a later banner with a title. If it has no tags, it also
 * gives way to a nearer description.
 */
function isSuperseded(doc: CommentBlock, later: CommentBlock[], touches: (block: CommentBlock) => boolean): boolean {
  if (touches(doc)) return false
  const hasTags = doc.lines.some((line) => line.startsWith('@'))
  return later.some((block) => proseLines(block).length > 0 && (isBanner(block) || (!hasTags && touches(block))))
}

function isTitledBy(block: CommentBlock, name: string | undefined): boolean {
  return name !== undefined && opensWithName(proseLines(block), name)
}

/** Whether only other comments, such as a linter's, lie between the block and the line. */
function touchesLine(block: CommentBlock, above: CommentBlock[], line: number): boolean {
  let end = block.endLine
  for (const later of above.slice(above.indexOf(block) + 1)) if (later.line <= end + 1) end = later.endLine
  return end >= line - 1
}

/** Whether it is a heading: a single word, a title over a group of variables, or a title above a blank line. */
function opensSection(block: CommentBlock, { name, isVariable, startsGroup, isNextAdjacent }: Target): boolean {
  if (!name || isTitledBy(block, name)) return false
  const lines = proseLines(block)
  if (lines.length === 1 && !lines[0]?.includes(' '))
    return slug(lines[0] ?? '') !== slug(name) && (!isVariable || startsGroup || onlyRepeatsName(block, name))
  return isVariable && (lines[1] === '' || (isNextAdjacent && (lines.length === 1 || isBaseweb(block))))
}

/** `// green` says nothing of `$color-green-5`. */
function onlyRepeatsName(block: CommentBlock, name: string | undefined): boolean {
  const word = block.lines.join(' ').trim()
  return (
    word === name ||
    (/^[\w-]+$/.test(word) && slug(word) !== slug(name ?? '') && `-${slug(name ?? '')}-`.includes(`-${slug(word)}-`))
  )
}
