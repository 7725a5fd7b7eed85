import type { Heading } from '../../model/reading.ts'
import { isBaseweb } from '../dialects/baseweb.ts'
import { isSassdoc } from '../dialects/sassdoc.ts'
import type { SourceText } from '../syntax/source-text.ts'
import type { CommentBlock } from './block.ts'
import type { Commented } from './commented.ts'
import { type Follower, headingOf, isBanner } from './heading.ts'
import { isDirective } from './noise.ts'
import { proseLines } from './prose.ts'

/** The comments above a statement, sorted by what they are for. */
export interface Lead {
  /** The one that documents the statement. */
  own?: CommentBlock
  headings: Heading[]
}

/** `next` is what follows the statement, which tells a heading over several variables from the description of one. */
export function leadOf({ statement, above }: Commented, next: Commented | undefined, source: SourceText): Lead {
  const line = statement ? source.lineAt(statement.start) : Infinity
  const blocks = above.filter(
    (block) => !block.lines.every((text) => !text.trim() || isDirective(text)) || block.style === 'doc',
  )
  const last = blocks.at(-1)
  const touches = last !== undefined && touchesLine(last, above, line)
  const isVariable = statement?.type === 'variable'
  const opensRun = isVariable && next?.statement?.type === 'variable' && next.above.length === 0
  const isTight = opensRun && source.lineAt(next.statement?.start ?? 0) <= source.lineAt(statement.end - 1) + 1

  const tagged = statement && blocks.findLast(({ style }) => style === 'doc')
  let own = tagged && !blocks.slice(blocks.indexOf(tagged) + 1).some(isBanner) ? tagged : undefined
  if (statement && last && !own && last.style !== 'poster') {
    if (isBaseweb(last) || isSassdoc(last)) own = touches || !opensRun ? last : undefined
    else if (touches && !isBanner(last)) own = last
  }

  const headings: Heading[] = []
  for (const block of blocks) {
    const follower: Follower =
      block !== own ? 'gap' : opensSection(block, isVariable, isTight) ? 'variables' : 'declaration'
    const heading = block.style === 'doc' || block.style === 'poster' ? undefined : headingOf(block, follower)
    if (heading) headings.push(heading)
    if (heading && block === own && (isTight || !heading.description)) own = undefined
  }
  return { own, headings }
}

/** Linter lines may stand between. */
function touchesLine(block: CommentBlock, above: CommentBlock[], line: number): boolean {
  let end = block.endLine
  for (const later of above.slice(above.indexOf(block) + 1)) if (later.line <= end + 1) end = later.endLine
  return end >= line - 1
}

/** A title over a run of variables, or one that a blank comment line sets off from its text. */
function opensSection(block: CommentBlock, isVariable: boolean, isTight: boolean): boolean {
  if (!isVariable) return false
  const lines = proseLines(block)
  return lines[1] === '' || (isTight && (lines.length === 1 || isBaseweb(block)))
}
