import type { Change } from '../../model/diff.ts'
import type { Item } from '../../model/item.ts'
import { normalValue } from '../../sass/normal-value.ts'
import { referencesIn } from '../../sass/references.ts'
import { canonicalName, declaredName } from '../../support/names.ts'
import { type Match, type Pair, publicPairs } from '../match.ts'
import { isSameValue } from '../same-value.ts'
import type { SideIndex } from '../side-index.ts'
import { following, fromTo, memberSubject, named } from '../subject.ts'
import { newParameterName, parameter, signatureOf } from './signatures.ts'

/** Asks Sass for the values of expressions. */
export type Compute = (expressions: string[]) => Promise<Map<string, string>>

interface Default {
  written: string
  /** With the value of each of the library's variables in place of its name. */
  expression: string
  /** Where it is one variable and nothing else. */
  variable?: Item
}

interface DefaultPair {
  item: Item
  name: string
  before: Default
  after: Default
}

const ARITHMETIC_OR_CALL = /[*+/(]|\s[-%]\s/

function defaultOf(item: Item, name: string | undefined, { items }: SideIndex): Default | undefined {
  const written = item.params?.find((param) => canonicalName(param.name) === name)?.default
  if (written === undefined) return undefined
  const parameters = signatureOf(item).names
  const earlier = parameters.slice(0, parameters.indexOf(name ?? ''))
  const variables = (item.uses ?? []).flatMap(({ id }) => items.get(id) ?? []).filter(({ computed }) => computed)
  let expression = written
  for (const { kind, name: used, namespace, start, end } of referencesIn(written).toReversed()) {
    if (kind !== 'variable' || (!namespace && earlier.includes(used))) continue
    const variable = variables.find((each) => [each.name, declaredName(each)].map(canonicalName).includes(used))
    if (!variable?.computed) continue
    if (end - start === written.length) return { written, expression: variable.computed, variable }
    expression = `${expression.slice(0, start)}(${variable.computed})${expression.slice(end)}`
  }
  return { written, expression }
}

function defaultPairs({ before: oldItem, after: item }: Pair, match: Match): DefaultPair[] {
  const [oldSignature, newSignature] = [signatureOf(oldItem), signatureOf(item)]
  return oldSignature.names.flatMap((oldName) => {
    const name = newParameterName(oldName, oldSignature, newSignature)
    const [before, after] = [defaultOf(oldItem, oldName, match.before), defaultOf(item, name, match.after)]
    return name && before && after ? { item, name, before, after } : []
  })
}

function isSame(before: string, after: string): boolean {
  return isSameValue(before, after) || normalValue(before) === normalValue(after)
}

function changeOf({ item, name }: DefaultPair, before: string, after: string): Change {
  const subject = memberSubject(item)
  const message = `${named(subject)}: the default of ${parameter(name)} changes ${fromTo(before, after)}.`
  return { ...subject, change: 'changed', impact: 'visible', message, before, after }
}

/** The defaults of parameters that have another value. `valueChanges` are the variables', which they may follow from. */
export async function defaultChanges(match: Match, valueChanges: Change[], compute: Compute): Promise<Change[]> {
  const all = publicPairs(match).flatMap((pair) => defaultPairs(pair, match))
  const differing = all.filter(({ before, after }) => !isSame(before.expression, after.expression))
  const isRewritten = ({ before, after }: DefaultPair): boolean => !isSame(before.written, after.written)
  const rewritten = differing.filter(isRewritten)

  // Only Sass can tell that `2px * 2` is `4px`.
  const unclear = rewritten
    .map(({ before, after }) => [before.expression, after.expression])
    .filter((both) => both.some((each) => ARITHMETIC_OR_CALL.test(each)) && !both.some((each) => each.includes('$')))
  const values = unclear.length > 0 ? await compute([...new Set(unclear.flat())]) : new Map<string, string>()
  const computed = ({ expression }: Default): string => values.get(expression) ?? expression

  const causes = new Map(valueChanges.filter(({ kind }) => kind === 'variable').map((change) => [change.item, change]))
  return differing.flatMap((pair) => {
    const { before, after } = pair
    if (isRewritten(pair))
      return isSame(computed(before), computed(after)) ? [] : changeOf(pair, before.written, after.written)
    const cause = after.variable && causes.get(after.variable.id)
    return cause && before.variable ? following(changeOf(pair, before.expression, after.expression), cause) : []
  })
}
