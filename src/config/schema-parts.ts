import * as v from 'valibot'

// Each message completes the sentence "`option` must be …".
// What `v.metadata` holds is for the JSON Schema. See scripts/json-schema.mjs.
export const text = v.string('a string')
export const filePath = v.pipe(v.string('a path'), v.nonEmpty('a path'))
export const toggle = v.boolean('true or false')

export function oneOf<const T extends string>(...choices: T[]): v.PicklistSchema<T[], string> {
  return v.picklist(choices, `one of ${choices.map((choice) => `\`${choice}\``).join(', ')}`)
}

/** A list, which may be written as its only member. */
export function listOf<T>(member: v.GenericSchema<unknown, T>): v.GenericSchema<unknown, T[]> {
  const asList = (input: unknown): unknown => (Array.isArray(input) ? input : [input])
  return v.pipe(v.unknown(), v.transform(asList), v.array(member), v.metadata({ orOnlyMember: true }))
}

export function isMapping(input: unknown): input is Record<string, unknown> {
  return typeof input === 'object' && input !== null && !Array.isArray(input)
}

/** Valibot takes an array for an object, and would go on to complain of its indexes. */
export function mapping<S extends v.GenericSchema>(
  schema: S,
  message: string,
): v.GenericSchema<unknown, v.InferOutput<S>> {
  return v.pipe(v.custom<v.InferInput<S>>(isMapping, message), schema)
}

export const webUrl = v.pipe(
  v.custom<string>(
    (input) => typeof input === 'string' && /^https?:\/\//i.test(input) && URL.canParse(input),
    'a URL that starts with https:// or http://',
  ),
  v.metadata({ type: 'string', pattern: '^https?://' }),
)

export const callable = v.pipe(
  v.custom<unknown>((input) => typeof input === 'function', 'a function'),
  v.metadata({ not: {} }),
)
