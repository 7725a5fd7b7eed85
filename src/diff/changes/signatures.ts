import type { Change, Impact } from '../../model/diff.ts'
import type { Item, Param } from '../../model/item.ts'
import { canonicalName } from '../../support/names.ts'
import { type Match, publicPairs } from '../match.ts'
import { code, memberSubject, named } from '../subject.ts'

/** A parameter list, split as Sass binds arguments to it. Names are canonical. */
export interface Signature {
  names: string[]
  required: Set<string>
  hasRest: boolean
}

interface Difference {
  impact: Impact
  text: string
}

export function signatureOf({ params = [] }: Item): Signature {
  const plain = params.filter(({ rest }) => !rest)
  const nameOf = ({ name }: Param): string => canonicalName(name)
  return {
    names: plain.map(nameOf),
    required: new Set(plain.filter((param) => param.default === undefined).map(nameOf)),
    hasRest: plain.length < params.length,
  }
}

/** The new name of an old parameter: its own, or the name that is new in its position. */
export function newParameterName(name: string, before: Signature, after: Signature): string | undefined {
  if (after.names.includes(name)) return name
  const inItsPlace = after.names[before.names.indexOf(name)]
  return inItsPlace !== undefined && !before.names.includes(inItsPlace) ? inItsPlace : undefined
}

export function parameter(name: string): string {
  return code(`$${name}`)
}

const breaking = (text: string): Difference => ({ impact: 'breaking', text })
const compatible = (text: string): Difference => ({ impact: 'compatible', text })

function ofOldParameter(name: string, before: Signature, after: Signature): Difference[] {
  const position = before.names.indexOf(name)
  const newName = newParameterName(name, before, after)
  if (newName === undefined) {
    const joinsRest = after.hasRest && position >= after.names.length
    return [
      joinsRest
        ? compatible(`${parameter(name)} is now one of the rest arguments`)
        : breaking(`${parameter(name)} is removed`),
    ]
  }
  const newPosition = after.names.indexOf(newName)
  const [wasRequired, isRequired] = [before.required.has(name), after.required.has(newName)]
  return [
    newName !== name && breaking(`${parameter(name)} is renamed to ${parameter(newName)}`),
    newPosition !== position &&
      breaking(`${parameter(name)} moves from position ${position + 1} to ${newPosition + 1}`),
    isRequired && !wasRequired && breaking(`${parameter(newName)} is now required`),
    wasRequired && !isRequired && compatible(`${parameter(newName)} is now optional`),
  ].filter((difference) => difference !== false)
}

function ofNewParameter(name: string, before: Signature, after: Signature): Difference {
  if (after.required.has(name)) return breaking(`${parameter(name)} is new and required`)
  if (before.hasRest && after.hasRest)
    return breaking(`${parameter(name)} is new, and takes the first of the rest arguments`)
  return compatible(`${parameter(name)} is new and optional`)
}

function differences(oldItem: Item, newItem: Item): Difference[] {
  const [before, after] = [signatureOf(oldItem), signatureOf(newItem)]
  const kept = new Set(before.names.map((name) => newParameterName(name, before, after)))
  return [
    ...before.names.flatMap((name) => ofOldParameter(name, before, after)),
    ...after.names.filter((name) => !kept.has(name)).map((name) => ofNewParameter(name, before, after)),
    before.hasRest && !after.hasRest && breaking('it no longer takes rest arguments'),
    after.hasRest && !before.hasRest && compatible('it now takes rest arguments'),
    oldItem.takesContent && !newItem.takesContent && breaking(`it no longer takes a ${code('@content')} block`),
    newItem.takesContent && !oldItem.takesContent && compatible(`it now takes a ${code('@content')} block`),
  ].flatMap((difference) => difference || [])
}

function written({ name, params = [], takesContent }: Item): string {
  const list = params.map(
    (param) => `$${param.name}${param.rest ? '...' : ''}${param.default ? `: ${param.default}` : ''}`,
  )
  return `${name}(${list.join(', ')})${takesContent ? ' { … }' : ''}`
}

/** One change for each mixin or function whose parameters or `@content` differ. */
export function signatureChanges(match: Match): Change[] {
  return publicPairs(match).flatMap(({ before, after }): Change[] => {
    const found = differences(before, after)
    if (found.length === 0) return []
    const subject = memberSubject(after)
    const impact = found.some((each) => each.impact === 'breaking') ? 'breaking' : 'compatible'
    const message = `${named(subject)}: ${found.map(({ text }) => text).join('; ')}.`
    return [{ ...subject, change: 'changed', impact, message, before: written(before), after: written(after) }]
  })
}
