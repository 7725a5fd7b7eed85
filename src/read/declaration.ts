import type { Item, ItemKind } from '../model/item.ts'
import { callOf, paramsOf } from '../sass/signature.ts'
import type { SourceText } from '../sass/source-text.ts'
import { commentAt, descendants, isAtRule, isCallable, type Statement } from '../sass/statement.ts'
import { commaSeparated, isSymbol, splitFlags, type Term, withoutComments, written } from '../sass/term.ts'
import { canonicalName } from '../support/names.ts'
import { unlessEmpty } from '../support/unless-empty.ts'

/** A statement, and the item that its code alone gives. */
export interface Declaration {
  item: Item
  statement: Statement
}

export interface Origin {
  file: string
  source: SourceText
}

export function itemId(file: string, kind: ItemKind, name: string): string {
  return `${file}#${kind}:${kind === 'rule' || kind === 'placeholder' ? name : canonicalName(name)}`
}

function declare(
  kind: ItemKind,
  name: string,
  statement: Statement,
  { file, source }: Origin,
  fields: Partial<Item>,
): Declaration {
  const line = source.lineAt(statement.start)
  const endLine = source.lineAt(Math.max(statement.start, statement.end - 1))
  return {
    statement,
    item: { id: itemId(file, kind, name), kind, name, file, line, endLine, access: 'public', ...fields },
  }
}

/** The members that a statement at the top level declares. One rule can declare several placeholders. */
export function membersOf(statement: Statement, origin: Origin): Declaration[] {
  const { text } = origin.source
  if (statement.type === 'variable' && !statement.namespace) {
    const { value, flags } = splitFlags(statement.terms)
    const fields = { value: written(value, text), isDefault: flags.includes('default') }
    return [declare('variable', statement.name, statement, origin, fields)]
  }
  if (statement.type === 'rule') {
    return placeholdersOf(statement.terms, text).map((name) => declare('placeholder', name, statement, origin, {}))
  }
  const signature = isCallable(statement) ? callOf(statement.terms) : undefined
  if (!signature) return []
  const body = descendants(statement.children)
  const isMixin = statement.name === 'mixin'
  return [
    declare(isMixin ? 'mixin' : 'function', signature.name, statement, origin, {
      params: paramsOf(signature.inside, text),
      takesContent: isMixin ? body.some((inner) => isAtRule(inner, 'content')) : undefined,
      raises: raisesOf(body, text),
    }),
  ]
}

/** A documented selector, named by the first of its list. `parent` is what `&` stands for. */
export function ruleOf(statement: Statement, parent: string | undefined, origin: Origin): Declaration {
  const selectors = selectorsOf(statement, parent, origin.source.text)
  const name = selectors[0]?.replace(/^\./, '') ?? ''
  return declare('rule', name, statement, origin, { value: selectors.join(', ') })
}

export function selectorsOf(statement: Statement, parent: string | undefined, text: string): string[] {
  return commaSeparated(statement.terms).map((part) => {
    const selector = written(part, text).replace(/\s+/g, ' ')
    if (!parent) return selector
    return selector.includes('&') ? selector.replaceAll('&', () => parent) : `${parent} ${selector}`
  })
}

/** A documented selector that the comment alone names. */
export function ruleWithoutCode(name: string, start: number, origin: Origin): Declaration {
  return declare('rule', name, commentAt('', start, start), origin, {})
}

function placeholdersOf(selector: Term[], text: string): string[] {
  const names = commaSeparated(selector).flatMap(([sign, ...rest]) => {
    const end = rest.findIndex(
      ({ type, start }, index) =>
        (type !== 'word' && type !== 'interpolation') || start !== (rest[index - 1] ?? sign)?.end,
    )
    return (isSymbol(sign, '%') && written(end < 0 ? rest : rest.slice(0, end), text)) || []
  })
  return [...new Set(names)]
}

function raisesOf(body: Statement[], text: string): Item['raises'] {
  const raises = body
    .filter((statement) => isAtRule(statement, 'error', 'warn'))
    .map(
      ({ name, terms }) =>
        ({ severity: name === 'error' ? 'error' : 'warning', message: messageOf(terms, text) }) as const,
    )
  return unlessEmpty(raises)
}

/** Strings that `+` joins read as one, with what is computed between them as interpolation. */
function messageOf(terms: Term[], text: string): string {
  const code = withoutComments(terms)
  const [first] = code
  if (code.length === 1 && first?.type === 'group') return messageOf(first.terms, text)
  if (!code.some(({ type }) => type === 'string')) return written(code, text)
  return code
    .filter((term) => !isSymbol(term, '+'))
    .map((term) => (term.type === 'string' ? term.text.replace(/\\(["'])/g, '$1') : `#{${written([term], text)}}`))
    .join('')
}
