import type { Entry, KeyDescription } from '../model/item.ts'
import type { SourceText } from '../sass/source-text.ts'
import { commaSeparated, literalOf, pairOf, type Term, written } from '../sass/term.ts'
import { blocksOf, type CommentBlock } from './comments/block.ts'
import { isBanner } from './comments/heading.ts'
import { proseOf } from './comments/prose.ts'

export interface MapLiteral {
  entries: Entry[]
  descriptions: KeyDescription[]
  /** Where the comments start that gave the descriptions. */
  commentLines: number[]
}

/** The leaves of the maps that a value writes as literals, and what comments say of its keys. */
export function readMapLiterals(value: Term[], source: SourceText, isMerge: (call: Term) => boolean): MapLiteral {
  const result: MapLiteral = { entries: [], descriptions: [], commentLines: [] }

  function literalMaps(terms: Term[]): Term[] {
    const [term] = terms
    if (!term || terms.length > 1) return []
    if (term.type === 'call' && isMerge(term)) {
      const operands = commaSeparated(term.terms).map((part) => pairOf(part)?.value ?? part)
      // Keys among the arguments mean that the map is merged somewhere below the top.
      return operands.slice(0, -1).some((operand) => literalOf(operand)) ? [] : operands.flatMap(literalMaps)
    }
    if (term.type !== 'group' || term.text !== '(') return []
    const [first = [], second] = commaSeparated(term.terms)
    return pairOf(first) ? [term] : second ? [] : literalMaps(first)
  }

  function visit(map: Term, above: string[]): void {
    const parts = commaSeparated(map.terms)
    const comments = commentsByPart(map, parts, source)
    for (const [index, part] of parts.entries()) {
      const pair = pairOf(part)
      if (!pair) continue
      const path = [...above, literalOf(pair.key) ?? written(pair.key, source.text)]
      const line = source.lineAt(part[0]?.start ?? 0)
      const nested = literalMaps(pair.value)
      const own = describingBlocks(comments[index], line, source)
      const blocks = own.length > 0 ? own : describingBlocks(afterOpening(nested[0], source), line, source)
      const description = blocks.map(proseOf).join('\n\n')
      result.commentLines.push(...blocks.map((block) => block.line))
      const [entriesBefore, descriptionsBefore] = [result.entries.length, result.descriptions.length]
      for (const inner of nested) visit(inner, path)
      if (nested.length === 0) result.entries.push({ path, value: written(pair.value, source.text), line })
      if (!description) continue
      // The comment on a line is for the leaves on that line, unless they have their own.
      const leaves = result.entries.slice(entriesBefore)
      const isOneLine = leaves.every((leaf) => leaf.line === line) && result.descriptions.length === descriptionsBefore
      for (const described of isOneLine ? leaves : [{ path }])
        result.descriptions.push({ path: described.path, description })
    }
  }

  for (const map of literalMaps(value)) visit(map, [])
  return result
}

interface Comments {
  above: Term[]
  trailing: Term[]
}

function commentsByPart(map: Term, parts: Term[][], source: SourceText): Comments[] {
  const comments = parts.map((): Comments => ({ above: [], trailing: [] }))
  let next = 0
  for (const term of map.terms) {
    if (term === parts[next]?.[0]) next++
    if (term.type !== 'comment') continue
    const line = source.lineAt(term.start)
    const previousEnd = parts[next - 1]?.at(-1)?.end ?? map.start
    const precedesNext = source.lineAt(term.end) === source.lineAt(parts[next]?.[0]?.start ?? 0) && next < parts.length
    const followsComma = source.text.slice(previousEnd, term.start).includes(',') || next === 0
    const isTrailing =
      term.start < previousEnd || (line === source.lineAt(previousEnd) && !(precedesNext && followsComma))
    if (isTrailing) comments[next - 1]?.trailing.push(term)
    else comments[next]?.above.push(term)
  }
  return comments
}

/** `head: ( // About the head` */
function afterOpening(map: Term | undefined, source: SourceText): Comments | undefined {
  const [first] = map?.terms ?? []
  const isTrailing =
    map &&
    first?.text.startsWith('//') &&
    first.type === 'comment' &&
    source.lineAt(first.start) === source.lineAt(map.start)
  return isTrailing && first ? { above: [], trailing: [first] } : undefined
}

function describingBlocks(comments: Comments | undefined, line: number, source: SourceText): CommentBlock[] {
  if (!comments) return []
  const above = blocksOf(comments.above, source).at(-1)
  const leading = above && above.endLine >= line - 1 && !isBanner(above) ? [above] : []
  return [...leading, ...blocksOf(comments.trailing, source)].filter(proseOf)
}
