import type { PropertyDocs, WrittenProperty } from '../model/property.ts'
import type { SourceText } from '../sass/source-text.ts'
import { isAtRule, type Statement } from '../sass/statement.ts'
import type { CommentBlock } from './comments/block.ts'
import { type CommentedStatement, withComments } from './comments/commented.ts'
import { headingOf } from './comments/heading.ts'
import { proseLines, proseOf, trimmed } from './comments/prose.ts'
import { documentationOf } from './dialects/sassdoc.ts'
import { parseComment, type SassdocContext } from './dialects/sassdoc-comment.ts'
import { type Category, categoryAfter, presenterIn, withoutPresenter } from './dialects/storybook.ts'

const NAME = /^(?:--|#\{)(?:#\{[^}]*\}|[^\s:])*/

/** The name, as written, of the custom property that a statement may declare or register. */
export function propertyName(statement: Statement | undefined, { text }: SourceText): string | undefined {
  if (!statement || (statement.type !== 'declaration' && !isAtRule(statement, 'property'))) return undefined
  return NAME.exec(text.slice(statement.terms[0]?.start ?? statement.end, statement.end))?.[0]
}

/** A file's custom property declarations and `@property` rules, at any depth, with their comments. */
export function readProperties(
  statements: Statement[],
  source: SourceText,
  context: SassdocContext,
): WrittenProperty[] {
  const found: WrittenProperty[] = []

  function walk(siblings: Statement[], outer: Category | undefined): void {
    const all = withComments(siblings, source)
    let category = outer
    for (const [index, commented] of all.entries()) {
      const { statement, above } = commented
      const name = propertyName(statement, source)
      category = categoryAfter(above, category)
      if (statement && name) {
        const { heading, own } = sortComments(commented, all[index + 1], source)
        if (heading && !category?.presenter) category = { title: heading }
        const docs = docsOf(own, commented.trailing, context)
        const presenter = docs.presenter ?? category?.presenter
        found.push({ name, line: source.lineAt(statement.start), ...docs, heading: category?.title, presenter })
      } else if (statement?.hasBlock) walk(statement.children, category?.presenter && category)
    }
  }

  if (source.text.includes('--')) walk(statements, undefined)
  // Drop undefined fields as the cache does.
  return JSON.parse(JSON.stringify(found))
}

/** A short title above several properties is their heading. Any other comment that touches one describes it. */
function sortComments(
  { statement, above }: CommentedStatement,
  next: CommentedStatement | undefined,
  source: SourceText,
): { heading?: string; own?: CommentBlock } {
  const line = source.lineAt(statement?.start ?? 0)
  const doc = above.findLast(({ style }) => style === 'doc')
  const plain = above.findLast((block) => block.style !== 'doc' && proseLines(block).length > 0)
  if (!plain) return { own: doc }
  const touches = plain.endLine >= line - 1
  const startsGroup = next?.above.length === 0 && propertyName(next.statement, source) !== undefined
  const isShort = proseLines(plain).length === 1
  const heading = !touches || doc || (startsGroup && isShort) ? headingOf(plain, touches)?.title : undefined
  return { heading, own: doc ?? (touches && !heading ? plain : undefined) }
}

function docsOf(
  own: CommentBlock | undefined,
  trailing: CommentBlock | undefined,
  context: SassdocContext,
): PropertyDocs & Pick<WrittenProperty, 'isDocumented'> {
  const text = withoutPresenter(proseOf(trailing))
  const presenter = presenterIn(trailing)
  if (own?.style !== 'doc') {
    const description = [proseOf(own), text].filter(Boolean).join('\n\n') || undefined
    return { description, commentLine: own?.line, presenter }
  }
  const comment = parseComment(own, {}, context)
  const { tags, access } = documentationOf(comment.tags)
  return {
    description: trimmed(comment.description).join('\n') || text,
    commentLine: own.line,
    access: access === 'private' ? access : undefined,
    type: tags?.type,
    deprecated: tags?.deprecated,
    presenter,
    isDocumented: true,
  }
}
