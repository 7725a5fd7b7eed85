import * as v from 'valibot'
import type { Label } from '../model/label.ts'
import { LABELS } from '../support/labels/index.ts'
import { COMPONENT_NAMES } from './component-names.ts'
import type { Config } from './config.ts'
import { RULE_CODES, type RuleCode } from './rule-levels.ts'

// Each message completes the sentence "`option` must be …".
export const text = v.string('a string')
export const filePath = v.pipe(v.string('a path'), v.nonEmpty('a path'))
export const toggle = v.boolean('true or false')

function oneOf<const T extends string>(...choices: T[]): v.PicklistSchema<T[], string> {
  return v.picklist(choices, `one of ${choices.map((choice) => `\`${choice}\``).join(', ')}`)
}

/** A list, which may be written as its only member. */
export function listOf<T>(member: v.GenericSchema<unknown, T>): v.GenericSchema<unknown, T[]> {
  const asList = (input: unknown): unknown => (Array.isArray(input) ? input : [input])
  return v.pipe(v.unknown(), v.transform(asList), v.array(member))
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

function isPattern(source: unknown): boolean {
  try {
    return typeof source === 'string' && Boolean(new RegExp(source))
  } catch {
    return false
  }
}

const webUrl = v.custom<string>(
  (input) => typeof input === 'string' && /^https?:\/\//i.test(input) && URL.canParse(input),
  'a URL that starts with https:// or http://',
)
const color = v.custom<string>(
  (input) =>
    typeof input === 'string' &&
    /^(#([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})|[a-z]+|(rgba?|hsla?|hwb|(ok)?l(ab|ch)|color)\([\w\s.,%/+-]+\))$/i.test(
      input,
    ),
  'a CSS colour, such as #0b5fff',
)
const callable = v.custom<unknown>((input) => typeof input === 'function', 'a function')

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
const levels = v.strictObject(
  Object.fromEntries(RULE_CODES.map((code) => [code, level])) as Record<RuleCode, typeof level>,
)

const plural = v.exactOptional(text)
const label = v.union(
  [text, v.strictObject({ zero: plural, one: plural, two: plural, few: plural, many: plural, other: text })],
  'a string, or an object of plural forms with `other` among them',
)
const labels = v.strictObject(Object.fromEntries(Object.keys(LABELS).map((key) => [key, v.exactOptional(label)])))

const headerLinkEntries = {
  text,
  href: v.pipe(text, v.regex(/^(?:(?:https?|mailto):.*|[^:?#]*(?:[?#].*)?)$/, 'a web address or a path')),
}
const headTagEntries = {
  tag: oneOf('link', 'meta', 'noscript', 'script', 'style'),
  attrs: v.exactOptional(
    mapping(
      v.record(
        v.pipe(text, v.regex(/^[\w:-]+$/, "an attribute's name")),
        v.union([text, toggle], 'a string, true or false'),
      ),
      'an object of attributes',
    ),
  ),
  content: v.exactOptional(text),
}
const codeTheme = v.union([text, mapping(v.record(v.string(), v.unknown()), '')], "a Shiki theme, or one's name")
const codeThemeEntries = { light: codeTheme, dark: codeTheme }
const componentEntries = Object.fromEntries(COMPONENT_NAMES.map((name) => [name, v.exactOptional(filePath)]))

const checkEntries = {
  rules: mapping(levels, 'an object of severities by rule'),
  minCoverage: numberFrom(0, 100, 'a percentage from 0 to 100'),
}

const wrapperEntries = { html: text, body: text, markup: text }
const wrapper = v.pipe(
  v.union([text, v.looseObject({})], 'HTML, or an object'),
  v.transform((input): unknown => (typeof input === 'string' ? { markup: input } : input)),
  mapping(v.partial(v.strictObject(wrapperEntries)), 'HTML, or an object'),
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

export const configEntries = {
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
  privatePrefix: v.custom<string | false>(
    (input) => input === false || isPattern(input),
    'a regular expression in a string, or false',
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
  package: v.custom<string | Record<string, unknown>>(
    (input) => typeof input === 'string' || isMapping(input),
    'the path of a package.json, or its fields',
  ),
  sourceUrl: webUrl,
  logo: filePath,
  favicon: filePath,
  accent: color,
  headerLinks: listOf(mapping(v.strictObject(headerLinkEntries), 'an object with `text` and `href`')),
  head: listOf(mapping(v.strictObject(headTagEntries), 'an object with `tag`, `attrs` and `content`')),
  editUrl: webUrl,
  codeThemes: mapping(v.strictObject(codeThemeEntries), 'an object with `light` and `dark`'),
  components: mapping(v.strictObject(componentEntries), 'an object of files by the name of a component'),
  customCss: listOf(filePath),
  labels: mapping(labels as v.GenericSchema<Record<string, Label>>, 'an object of texts by key'),
  site: webUrl,
  playground: toggle,
  demos: mapping(v.partial(v.strictObject(demosEntries)), 'an object'),

  check: mapping(v.partial(v.strictObject(checkEntries)), 'an object'),
  strict: toggle,
  cache: toggle,
} satisfies { [Name in keyof Config]-?: v.GenericSchema<unknown, Config[Name]> }

/** The names that an object of the config takes, by the path to it. */
export const optionNames: Record<string, string[]> = {
  '': Object.keys(configEntries),
  demos: Object.keys(demosEntries),
  'demos.wrapper': Object.keys(wrapperEntries),
  headerLinks: Object.keys(headerLinkEntries),
  head: Object.keys(headTagEntries),
  codeThemes: Object.keys(codeThemeEntries),
  components: COMPONENT_NAMES,
  labels: Object.keys(LABELS),
  check: Object.keys(checkEntries),
  'check.rules': RULE_CODES,
}

export const configSchema = mapping(v.partial(v.strictObject(configEntries)), 'an object of options')

export type ValidConfig = v.InferOutput<typeof configSchema>
