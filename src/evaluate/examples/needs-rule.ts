import type { Item } from '../../model/item.ts'
import { statementsIn } from '../../sass/parse-tolerant.ts'
import { includes } from '../../sass/signature.ts'
import { descendants, isAtRule, isControl, isProperty, type Statement } from '../../sass/statement.ts'
import type { Syntax } from '../../sass/syntax.ts'
import { isSymbol } from '../../sass/term.ts'
import type { Session } from '../session.ts'

/**
 * Whether an example includes its own mixin outside any rule, though that mixin writes nothing but declarations and
 * `&` rules. Sass would say so too, at the price of a compile for each such example.
 */
export function needsRule(code: string, syntax: Syntax, { kind, name, file, line }: Item, session: Session): boolean {
  if (kind !== 'mixin' || !statementsIn(code, syntax).some((statement) => includes(statement, name))) return false
  const path = session.pathOf(file)
  const mixin = descendants(session.tree.parse(path).statements).find(
    (statement) => isAtRule(statement, 'mixin') && session.source(path).lineAt(statement.start) === line,
  )
  const body = mixin?.children ?? []
  const all = descendants(body)
  return body.some(isDeclaration) || (all.some(isDeclaration) && !all.some(opensOwnRule))
}

function isDeclaration(statement: Statement): boolean {
  return !statement.hasBlock && isProperty(statement)
}

function opensOwnRule(statement: Statement): boolean {
  const needsParent =
    isControl(statement) ||
    isAtRule(statement, 'media', 'supports') ||
    (statement.type === 'rule' && isSymbol(statement.terms[0], '&'))
  return statement.hasBlock && !needsParent
}
