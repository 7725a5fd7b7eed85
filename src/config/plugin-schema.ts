import * as v from 'valibot'
import type { Plugin } from '../model/plugin.ts'
import { callable, mapping, oneOf, text } from './schema-parts.ts'

const name = v.pipe(text, v.regex(/^[@\w][\w./-]*$/, 'a name without spaces'))

function optionalList(entries: v.ObjectEntries): v.GenericSchema {
  return v.optional(v.array(mapping(v.strictObject(entries), 'an object'), 'a list'))
}

const dialectEntries = { name, matches: callable, read: callable }
const ruleEntries = { code: name, severity: v.optional(oneOf('info', 'warning', 'error')), check: callable }
const demoSourceEntries = {
  name: text,
  extensions: v.array(v.pipe(text, v.startsWith('.', 'an ending such as .html')), 'a list'),
  read: callable,
}
const pluginEntries = {
  name,
  dialects: optionalList(dialectEntries),
  rules: optionalList(ruleEntries),
  demoSources: optionalList(demoSourceEntries),
  transformLibrary: v.optional(callable),
}

/** A function's type cannot be checked here; plugins.ts checks what each one returns. */
export const pluginSchema = mapping(
  v.strictObject(pluginEntries),
  'a plugin, which is an object with a `name`',
) as v.GenericSchema<unknown, Plugin>

export const pluginOptionNames: Record<string, string[]> = {
  plugins: Object.keys(pluginEntries),
  'plugins.dialects': Object.keys(dialectEntries),
  'plugins.rules': Object.keys(ruleEntries),
  'plugins.demoSources': Object.keys(demoSourceEntries),
}
