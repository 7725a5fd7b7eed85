// What a plugin's functions may return, as far as the later stages rely on it.
import * as v from 'valibot'

const text = v.optional(v.string())
const line = v.pipe(v.number(), v.integer(), v.minValue(1))
const access = v.picklist(['public', 'private'])
const listOf = (entries: v.ObjectEntries): v.GenericSchema => v.optional(v.array(v.looseObject(entries)))

const described = {
  title: text,
  description: text,
  groups: v.optional(v.array(v.string())),
  examples: listOf({ language: v.string(), code: v.string() }),
  tags: v.optional(
    v.looseObject({
      params: listOf({ name: v.string(), description: text, line }),
      since: listOf({ version: v.string() }),
      see: listOf({ name: v.string(), line }),
      links: listOf({ url: v.string() }),
      authors: v.optional(v.array(v.string())),
      deprecated: text,
    }),
  ),
}

export const documentation = v.optional(v.strictObject({ ...described, access: v.optional(access) }))

export const findings = v.array(v.strictObject({ message: v.string(), remedy: text, file: v.string(), line }))

export const foundMarkup = v.array(
  v.looseObject({ html: v.string(), line: v.optional(line), title: text, description: text }),
)

const item = v.looseObject({
  ...described,
  id: v.string(),
  kind: v.string(),
  name: v.string(),
  file: v.string(),
  line,
  access,
})

export const library = v.looseObject({
  items: v.pipe(
    v.array(item),
    v.check((items) => new Set(items.map(({ id }) => id)).size === items.length, 'Two items have the same id'),
  ),
  anchors: v.array(v.looseObject({ title: v.string(), file: v.string() })),
  classes: v.array(v.looseObject({ name: v.string(), file: v.string() })),
  diagnostics: v.array(v.looseObject({ code: v.string(), message: v.string() })),
})
