import * as v from 'valibot'
import { readText } from '../../config/files.ts'
import type { Library } from '../../model/library.ts'
import { UserError } from '../../support/user-error.ts'

const text = v.optional(v.string())
const listOf = <T extends v.ObjectEntries>(entries: T) => v.array(v.looseObject(entries))

/** The fields that a comparison cannot do without, or would stumble over. The first release has all that are required. */
const schema = v.looseObject({
  items: listOf({
    id: v.string(),
    kind: v.string(),
    name: v.string(),
    file: v.string(),
    access: v.string(),
    computed: text,
    reach: v.optional(v.looseObject({ file: v.string(), url: v.string() })),
    params: v.optional(listOf({ name: v.string(), default: text })),
    entries: v.optional(listOf({ path: v.array(v.string()), computed: text })),
  }),
  classes: listOf({ name: v.string() }),
  modules: v.optional(listOf({ file: v.string() })),
  properties: v.optional(listOf({ name: v.string(), values: listOf({ value: v.string() }) })),
  diagnostics: v.optional(listOf({ code: v.string() }), []),
})

function notALibrary(
  file: string,
  cause: string,
  remedy = 'Save one with `sassfolio data > library.json`, or take that of a built site.',
): UserError {
  return new UserError({ code: 'bad-library', message: `This is not a library.json: ${cause}`, remedy, file }, 2)
}

function parseJson(file: string): unknown {
  const content = readText(file)
  try {
    return JSON.parse(content)
  } catch (error) {
    if (/\.s[ac]ss$/i.test(file))
      throw notALibrary(file, 'it is Sass.', 'Name its folder, and the file with `--entry`.')
    throw notALibrary(file, `it is not valid JSON (${(error as Error).message}).`)
  }
}

/** Reads what `sassfolio data` printed or a build wrote, of this release or an earlier one. */
export function readSavedLibrary(file: string): Library {
  const data = parseJson(file)
  const version = v.is(v.object({ schema: v.number() }), data) ? data.schema : undefined
  if (version === undefined) throw notALibrary(file, 'it has no `schema` field.')
  if (version !== 1) throw notALibrary(file, `its schema is ${version}, not 1.`, 'Upgrade Sassfolio to read it.')
  const result = v.safeParse(schema, data, { abortEarly: true })
  if (!result.success) throw notALibrary(file, `\`${v.getDotPath(result.issues[0])}\` is missing or of the wrong type.`)
  return result.output as unknown as Library
}
