import type { Item } from '../../model/item.ts'
import { commaSeparated, isSymbol, pairOf, type Term } from '../../sass/term.ts'
import { canonicalName } from '../../support/names.ts'
import { newParameterName, parameter, type Signature, signatureOf } from '../changes/signatures.ts'
import { code, memberSubject, named } from '../subject.ts'
import type { Problem } from './user-file.ts'

export interface Call {
  start: number
  /** What stands between its parentheses. */
  inside: Term[]
  hasBlock: boolean
}

interface Arguments {
  positional: number
  keywords: string[]
  /** Whether one is written `$list...`, so that more may follow. */
  isSpread: boolean
}

function argumentsOf(inside: Term[]): Arguments {
  const parts = commaSeparated(inside)
  const plain = parts.filter((part) => !isSymbol(part.at(-1), '...'))
  const keywords = plain.flatMap((part) =>
    part[0]?.type === 'variable' && pairOf(part) ? canonicalName(part[0].text) : [],
  )
  return { positional: plain.length - keywords.length, keywords, isSpread: plain.length < parts.length }
}

/** Why Sass refuses these arguments. `old` explains a name that it no longer knows. */
function refusals({ positional, keywords, isSpread }: Arguments, signature: Signature, old: Signature): string[] {
  const { names, required, hasRest } = signature
  const unknown = hasRest ? [] : keywords.filter((name) => !names.includes(name))
  const successors = unknown.map((name) => newParameterName(name, old, signature))
  const given = new Set([...names.slice(0, positional), ...keywords, ...successors])
  const twice = names.slice(0, positional).filter((name) => keywords.includes(name))
  return [
    ...unknown.map(
      (name, index) =>
        `${parameter(name)} is ${successors[index] ? `renamed to ${parameter(successors[index])}` : 'removed'}`,
    ),
    ...(positional > names.length && !hasRest
      ? [`it takes ${names.length} at most of these ${positional} arguments`]
      : []),
    ...twice.map((name) => `${parameter(name)} is now given twice`),
    ...[...required]
      .filter((name) => !isSpread && !given.has(name))
      .map((name) => `${parameter(name)} is now required`),
  ]
}

/** The arguments that Sass now gives to another parameter. */
function misplaced({ positional }: Arguments, signature: Signature, old: Signature): string[] {
  return signature.names.slice(0, positional).flatMap((name, index) => {
    const oldName = old.names[index]
    if (oldName === undefined)
      return old.hasRest && signature.hasRest ? `argument ${index + 1} is now ${parameter(name)}` : []
    return newParameterName(oldName, old, signature) === name
      ? []
      : `argument ${index + 1} is now ${parameter(name)}, not ${parameter(oldName)}`
  })
}

/** A changed signature is a problem only for the calls that it refuses or reads otherwise. */
export function callProblem({ start, inside, hasBlock }: Call, before: Item, after: Item): Problem | undefined {
  const [old, signature] = [signatureOf(before), signatureOf(after)]
  const given = argumentsOf(inside)
  if (refusals(given, old, old).length > 0) return undefined
  const errors = refusals(given, signature, old)
  if (hasBlock && before.takesContent && !after.takesContent)
    errors.push(`it no longer takes a ${code('@content')} block`)
  const reasons = errors.length > 0 ? errors : misplaced(given, signature, old)
  if (reasons.length === 0) return undefined
  const message = `${named(memberSubject(before))}: ${reasons.join('; ')}.`
  return { name: before.name, effect: errors.length > 0 ? 'error' : 'silent', message, start }
}
