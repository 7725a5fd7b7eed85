import type { Item } from '../../model/item.ts'
import { lineStarts } from '../positions.ts'
import { scan, syntaxOf, topLevel } from '../statements.ts'
import type { Workspace } from '../workspace.ts'
import { DECLARATION } from './body.ts'

/**
 * Whether an example includes its own mixin outside any rule, though that mixin writes nothing but declarations and
 * `&` rules. Sass would say so too, at the price of a compile for each such example.
 */
export function needsRule(
  code: string,
  { kind, name, file, line, endLine }: Item,
  { tree, pathOf }: Workspace,
): boolean {
  const includesIt = topLevel(code, 'scss').some(
    ({ start, end }) => /^@include\s+(?:[\w-]+\.)?([\w-]+)/.exec(code.slice(start, end))?.[1] === name,
  )
  if (kind !== 'mixin' || !includesIt) return false
  const text = tree.read(pathOf(file)) ?? ''
  const starts = lineStarts(text)
  const source = text.slice(starts[line - 1], starts[endLine])
  const inside = scan(source, syntaxOf(file)).statements.filter(({ depth }) => depth > 0)
  const isDeclaration = inside.map(
    ({ start, end, hasBlock }) => !hasBlock && DECLARATION.test(source.slice(start, end)),
  )
  const hasOwnRule = inside.some(
    ({ start, hasBlock }) =>
      hasBlock && !/^(&|@(if|else|each|for|media|supports)\b)/.test(source.slice(start, start + 10)),
  )
  return inside.some(({ depth }, index) => isDeclaration[index] && (depth === 1 || !hasOwnRule))
}
