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

/** Takes the `@presenter` tag of storybook-design-token out of a comment's text. */
export function splitPresenter(comment: string | undefined): { text?: string; presenter?: Presenter } {
  const name = PRESENTER.exec(comment ?? '')?.[1]
  if (!name) return { text: comment }
  const text = comment?.replace(PRESENTER, '').trim() || undefined
  return { text, presenter: PRESENTERS.get(name.toLowerCase()) ?? 'auto' }
}

/** A category lasts until the next `@tokens`, or until `@tokens-end`. */
export function categoryAfter(comments: CommentBlock[], before: Category | undefined): Category | undefined {
  let category = before
  for (const { lines } of comments) {
    const tag = lines.find((line) => /^\s*@tokens(?:-end|\s+\S)/.test(line))
    if (!tag) continue
    const title = splitPresenter(tag).text?.match(/@tokens\s+(.+)/)?.[1]
    category = title ? { title, presenter: splitPresenter(lines.join('\n')).presenter ?? 'auto' } : undefined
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
  for (const { statement, above } of withComments(statements, source)) {
    category = categoryAfter(above, category)
    const item = statement?.type === 'variable' ? itemOf(statement) : undefined
    if (!item) continue
    const { text, presenter = category?.presenter } = splitPresenter(item.description)
    Object.assign(item, { description: text, presenter, heading: category?.title ?? item.heading })
  }
}
