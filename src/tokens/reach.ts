import type { Evaluation } from '../model/evaluation.ts'
import type { Reading } from '../model/reading.ts'
import type { Token } from '../model/token.ts'
import { propertiesIn } from '../sass/css-variables.ts'
import { memoize } from '../support/memoize.ts'

/** A media query, or a declaration such as `padding: $gap`, and the mixins that are named after a property. */
const READER = /@media\b|^\s*(?:@include\s+)?([a-z][a-z-]*)\s*[:(]/

/** Gives the CSS properties, and `@media`, that a token's value is used in, itself or through its aliases. */
export function reachFinder(tokens: Token[], reading: Reading, evaluation: Evaluation): (token: Token) => string[] {
  const readers = new Map<string, Set<string>>()
  const add = (key: string, property: string): unknown =>
    readers.set(key, (readers.get(key) ?? new Set()).add(property))

  for (const declarations of new Set(evaluation.selectors.map((selector) => selector.declarations))) {
    for (const [property, value] of declarations) {
      if (!property.startsWith('--')) for (const name of propertiesIn(value)) add(name, property)
    }
  }
  const texts = new Map(reading.files.map(({ path, text }) => [path, text]))
  const linesOf = memoize((file: string) => texts.get(file)?.split('\n') ?? [])
  const code = [
    ...reading.files.map(({ path, uses }) => ({ file: path, uses })),
    ...evaluation.library.items.filter(({ kind }) => kind !== 'variable'),
  ]
  for (const { file, uses = [] } of code) {
    for (const { id, line } of uses) {
      const text = linesOf(file)[line - 1] ?? ''
      const [found, property] = READER.exec(text) ?? []
      // Inside `var()`, a variable is only a part of a name.
      if (found && !/var\((?:--)?#\{/.test(text)) add(id, property ?? found)
    }
  }

  const reached = new Map<Token, string[]>()
  for (const token of tokens) {
    const own = [...(readers.get(token.item ?? `--${token.path[0]}`) ?? [])]
    for (let target: Token | undefined = token; target && own.length > 0; target = target.alias) {
      reached.set(target, [...new Set([...(reached.get(target) ?? []), ...own])])
    }
  }
  return (token) => reached.get(token) ?? []
}
