import * as v from 'valibot'
import type { Config } from './config.ts'
import { pluginOptionNames, pluginSchema } from './plugin-schema.ts'
import { RULE_CODES, type RuleCode } from './rule-levels.ts'
import { callable, filePath, isMapping, listOf, mapping, oneOf, text, toggle, webUrl } from './schema-parts.ts'
import { themeEntries, themeOptionNames } from './theme-schema.ts'

const LANGUAGE_TAG = 'a language tag, such as `de` or `pt-BR`'

function isLanguageTag(tag: string): boolean {
  try {
    return Intl.getCanonicalLocales(tag).length > 0
  } catch {
    return false
  }
}

function isPattern(source: unknown): boolean {
  try {
    return typeof source === 'string' && Boolean(new RegExp(source))
  } catch {
    return false
  }
}

const importer = v.pipe(
  v.custom<unknown>(
    isMapping,
    'an importer, as Sass takes it: an object with `findFileUrl`, or `canonicalize` and `load`',
  ),
  v.metadata({ type: 'object' }),
)

function numberFrom(least: number, most: number, message: string): v.GenericSchema<number> {
  return v.pipe(v.number(message), v.minValue(least, message), v.maxValue(most, message))
}

const level = v.exactOptional(oneOf('off', 'info', 'warning', 'error'))
const levels = v.pipe(
  v.objectWithRest(
    Object.fromEntries(RULE_CODES.map((code) => [code, level])) as Record<RuleCode, typeof level>,
    level.wrapped,
  ),
  // Any other code must be a plugin's, which is checked once the plugins are known.
  v.metadata({ propertyNames: { anyOf: [{ enum: RULE_CODES }, { pattern: '/' }] } }),
)

const checkEntries = {
  rules: mapping(levels, 'an object of severities by rule'),
  minCoverage: numberFrom(0, 100, 'a percentage from 0 to 100'),
}

const wrapperEntries = { html: text, body: text, markup: text }
const wrapper = v.pipe(
  v.union([text, v.looseObject({})], 'HTML, or an object'),
  v.transform((input): unknown => (typeof input === 'string' ? { markup: input } : input)),
  mapping(v.partial(v.strictObject(wrapperEntries)), 'HTML, or an object'),
  v.metadata({ type: ['string', 'object'] }),
)
const stylesheet = v.pipe(
  filePath,
  v.regex(/^(?!.*\.(s[ac]ss|less)$)/, 'CSS (Sass for the demos belongs in the entry point)'),
)

const demosEntries = {
  from: v.union([v.literal(false), listOf(filePath)], 'a path, a list of paths, or false'),
  head: listOf(v.pipe(v.string('HTML or a path'), v.nonEmpty('HTML or a path'))),
  scripts: listOf(filePath),
  styles: listOf(stylesheet),
  wrapper,
  templates: toggle,
  templatePaths: listOf(filePath),
}

const SIDE = 'a git ref, npm:name@version, a folder or a library.json'

export const configEntries = {
  $schema: text,
  src: listOf(filePath),
  exclude: listOf(filePath),
  out: filePath,
  content: filePath,
  entry: listOf(filePath),
  loadPaths: listOf(filePath),
  alias: mapping(v.record(v.string(), filePath), 'an object of paths by name'),
  importers: listOf(importer),
  prelude: text,
  functions: mapping(v.record(v.string(), callable), 'an object of functions by signature'),
  timeout: numberFrom(0.1, 86_400, 'a number of seconds from 0.1 to 86400'),

  access: listOf(oneOf('public', 'private')),
  aliases: toggle,
  privatePrefix: v.pipe(
    v.custom<string | false>(
      (input) => input === false || isPattern(input),
      'a regular expression in a string, or false',
    ),
    v.metadata({ anyOf: [{ type: 'string' }, { const: false }] }),
  ),
  autofill: listOf(oneOf('require', 'throw', 'content')),
  annotations: listOf(callable),
  groups: mapping(v.record(v.string(), text), 'an object of titles by group'),
  order: listOf(text),
  sort: listOf(
    v.pipe(text, v.regex(/^(group|file|line|access)[<>]?$/, '`group`, `file`, `line` or `access`, maybe with < or >')),
  ),

  title: text,
  description: text,
  package: v.pipe(
    v.custom<string | Record<string, unknown>>(
      (input) => typeof input === 'string' || isMapping(input),
      'the path of a package.json, or its fields',
    ),
    v.metadata({ type: ['string', 'object'] }),
  ),
  sourceUrl: webUrl,
  ...themeEntries,
  lang: v.pipe(v.string(LANGUAGE_TAG), v.check(isLanguageTag, LANGUAGE_TAG)),
  site: webUrl,
  playground: toggle,
  changes: v.pipe(v.string(SIDE), v.nonEmpty(SIDE)),
  demos: mapping(v.partial(v.strictObject(demosEntries)), 'an object'),

  plugins: listOf(pluginSchema),
  check: mapping(v.partial(v.strictObject(checkEntries)), 'an object'),
  strict: toggle,
  cache: toggle,
} satisfies { [Name in keyof Config]-?: v.GenericSchema<unknown, Config[Name]> }

/** The names that an object of the config takes, by the path to it. */
export const optionNames: Record<string, string[]> = {
  '': Object.keys(configEntries),
  demos: Object.keys(demosEntries),
  'demos.wrapper': Object.keys(wrapperEntries),
  ...themeOptionNames,
  ...pluginOptionNames,
  check: Object.keys(checkEntries),
}

export const configSchema = mapping(v.partial(v.strictObject(configEntries)), 'an object of options')

export type ValidConfig = v.InferOutput<typeof configSchema>
