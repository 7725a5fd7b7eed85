import path from 'node:path'
import type { SassdocRecord } from '../../model/reading.ts'
import type { SourceText } from '../../sass/source-text.ts'
import { splitFlags } from '../../sass/term.ts'
import type { CommentBlock } from '../comments/block.ts'
import type { Declaration } from '../declaration.ts'

/** Where a comment stands and what it documents, in SassDoc's terms. */
export function emptyRecord(
  block: CommentBlock,
  declaration: Declaration,
  source: SourceText,
  file: string,
): SassdocRecord {
  const { item, statement } = declaration
  const line = { start: item.line, end: item.endLine }
  const rest = source.text.slice(statement.terms.at(-1)?.end ?? statement.start, statement.end)
  const code = /^\s*\{/.test(rest) ? rest.slice(rest.indexOf('{') + 1, -1) : rest
  const { value, flags } = splitFlags(statement.terms)
  const raw = source.text.slice(value[0]?.start ?? 0, value.at(-1)?.end ?? 0)
  return {
    description: '',
    commentRange: { start: block.line, end: block.endLine },
    context:
      item.kind === 'variable'
        ? { type: item.kind, name: item.name, value: raw, scope: flags[0] ?? 'private', line }
        : item.kind === 'rule'
          ? { type: 'css', name: raw, value: code.trim(), line }
          : { type: item.kind, name: item.name, code, line },
    file: { path: file, name: path.posix.basename(file) },
  }
}
