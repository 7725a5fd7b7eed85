import stripJsonComments from 'strip-json-comments'
import { readText } from '../files.ts'
import { isMapping } from '../schema-parts.ts'

/** These files belong to other tools, which report their faults. One that cannot be read says nothing here. */
export function textOrNothing(file: string): string {
  try {
    return readText(file)
  } catch {
    return ''
  }
}

export function readJson(file: string): unknown {
  try {
    return JSON.parse(stripJsonComments(textOrNothing(file), { trailingCommas: true }))
  } catch {
    return undefined
  }
}

export function fieldAt(value: unknown, ...keys: string[]): unknown {
  return keys.reduce((inner, key) => (isMapping(inner) ? inner[key] : undefined), value)
}

/** Every string in a value, at any depth. */
export function stringsIn(value: unknown): string[] {
  if (typeof value === 'string') return [value]
  return Object.values(value ?? {}).flatMap(stringsIn)
}
