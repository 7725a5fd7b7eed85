import type { SourceText } from '../../sass/source-text.ts'
import type { Statement } from '../../sass/statement.ts'
import { blocksOf, type CommentBlock } from './block.ts'

/** A statement with its comments. The comments that end a block have no statement. */
export interface CommentedStatement {
  statement?: Statement
  above: CommentBlock[]
  /** At the end of its last line. */
  trailing?: CommentBlock
}

export function withComments(statements: Statement[], source: SourceText): CommentedStatement[] {
  const result: CommentedStatement[] = []
  let comments: Statement[] = []
  const blocks = (list: Statement[]): CommentBlock[] =>
    blocksOf(
      list.map(({ name, start }) => ({ text: name, start })),
      source,
    )
  for (const statement of statements) {
    const previous = result.at(-1)
    if (statement.type !== 'comment') {
      result.push({ statement, above: comments.length > 0 ? blocks(comments) : [] })
      comments = []
    } else if (previous?.statement && source.lineAt(previous.statement.end - 1) === source.lineAt(statement.start)) {
      previous.trailing ??= blocks([statement])[0]
    } else comments.push(statement)
  }
  return comments.length > 0 ? [...result, { above: blocks(comments) }] : result
}
