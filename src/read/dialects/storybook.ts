import type { Item } from '../../model/item.ts'
import type { Presenter } from '../../model/token.ts'
import type { SourceText } from '../../sass/source-text.ts'
import type { Statement } from '../../sass/statement.ts'
import type { CommentBlock } from '../comments/block.ts'
import { withComments } from '../comments/commented.ts'

/** The tokens under one heading. Only a `@tokens` comment gives it a presenter. */
export interface Category {
  title: string
  presenter?: Presenter
}

const PRESENTERS = new Map<string, Presenter>([
  ['color', 'color'],
  ['borderradius', 'radius'],
  ['fontfamily', 'fontFamily'],
  ['fontsize', 'fontSize'],
  ['fontweight', 'fontWeight'],
  ['lineheight', 'lineHeight'],
  ['shadow', 'shadow'],
  ['spacing', 'spacing'],
  ['svg', 'icon'],
])
const PRESENTER = /\s*`?@presenter\s+(\w+)`?/

/** What the `@presenter` tag of storybook-design-token asks for. */
export function presenterIn(comment: CommentBlock | undefined): Presenter | undefined {
  const name = PRESENTER.exec(comment?.lines.join('\n') ?? '')?.[1]
  return name === undefined ? undefined : (PRESENTERS.get(name.toLowerCase()) ?? 'auto')
}

export function withoutPresenter(text: string | undefined): string | undefined {
  return text?.replace(PRESENTER, '').trim() || undefined
}

/** A category lasts until the next `@tokens`, or until `@tokens-end`. */
export function categoryAfter(comments: CommentBlock[], before: Category | undefined): Category | undefined {
  let category = before
  for (const comment of comments) {
    const tag = comment.lines.find((line) => /^\s*@tokens(?:-end|\s+\S)/.test(line))
    if (!tag) continue
    const title = withoutPresenter(tag)?.match(/@tokens\s+(.+)/)?.[1]
    category = title ? { title, presenter: presenterIn(comment) ?? 'auto' } : undefined
  }
  return category
}

/** Puts each variable under the `@tokens` comment above it. */
export function categorizeVariables(
  statements: Statement[],
  source: SourceText,
  itemOf: (statement: Statement) => Item | undefined,
): void {
  if (!/@(?:tokens|presenter)\b/.test(source.text)) return
  let category: Category | undefined
  for (const { statement, above, trailing } of withComments(statements, source)) {
    category = categoryAfter(above, category)
    const item = statement?.type === 'variable' ? itemOf(statement) : undefined
    if (!item) continue
    item.description = withoutPresenter(item.description)
    item.presenter = presenterIn(trailing) ?? category?.presenter
    item.heading = category?.title ?? item.heading
  }
}
