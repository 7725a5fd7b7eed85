import path from 'node:path'
import * as v from 'valibot'
import type { Diagnostic } from '../model/diagnostic.ts'
import { didYouMean } from '../support/nearest.ts'
import { kindAt } from '../support/paths.ts'
import { readText } from './files.ts'
import { existing } from './paths.ts'
import { configEntries, type ValidConfig } from './schema.ts'
import { filePath, isMapping, listOf, mapping, text, toggle } from './schema-parts.ts'
import { type ConfigSource, locateOption } from './source.ts'
import { validate } from './validate.ts'

const { src, exclude, sort, description, privatePrefix, strict, annotations, access } = configEntries

/** Herman nests groups: a title holds the groups below it. */
type GroupTree = { [name: string]: string | GroupTree }
const groupTree: v.GenericSchema<unknown, GroupTree> = mapping(
  v.record(
    v.string(),
    v.lazy((input) => (isMapping(input) ? groupTree : text)),
  ),
  'an object of titles by group',
)

const entries = {
  ...{ src, exclude, sort, description, privatePrefix, strict, annotations },
  package: configEntries.package,
  groups: groupTree,
  dest: filePath,
  groupOrder: listOf(text),
  display: mapping(v.partial(v.object({ access, alias: toggle })), 'an object'),
  autofill: v.union([toggle, listOf(text)], 'a list of tags, or false'),
  basePath: text,
  descriptionPath: filePath,
}
const schema = mapping(v.partial(v.object(entries)), 'an object of options')

/** They change only what SassDoc prints, so there is nothing to miss. */
const WITHOUT_EFFECT = ['verbose', 'debug', 'noUpdateNotifier', 'no-update-notifier']

/** Whether a file that `--config` names is meant for SassDoc. */
export function isSassdocConfig({ file = '', value }: ConfigSource): boolean {
  const name = path.basename(file)
  if (/sassfolio/i.test(name)) return false
  const keys = isMapping(value) ? Object.keys(value) : []
  return /sassdoc/i.test(name) || keys.some((key) => key === 'theme' || (key in entries && !(key in configEntries)))
}

function ignored(source: ConfigSource, key: string): Diagnostic {
  const location = locateOption(source, [key])
  const remedy = didYouMean(key, Object.keys(entries))
  if (remedy) {
    return {
      code: 'unknown-option',
      severity: 'warning',
      message: `There is no option \`${key}\`.`,
      remedy,
      ...location,
    }
  }
  let reason = 'Sassfolio has no such option'
  if (key === 'theme') reason = 'Sassfolio has one theme, which `accent`, `logo` and `customCss` change'
  if (key === 'basePath') reason = 'it is not a URL that starts with https:// or http://'
  if (key in configEntries) reason = 'set it in sassfolio.config.js'
  const message = `\`${key}\` is ignored: ${reason}.`
  return { code: 'ignored-option', severity: 'info', message, file: location.file, line: location.line }
}

/** SassDoc warns of a `package` file that is not there, and takes the project's own. */
function missingPackage(source: ConfigSource, manifest: ValidConfig['package']): Diagnostic[] {
  if (typeof manifest !== 'string' || kindAt(path.resolve(source.folder, manifest)) === 'file') return []
  const message = `\`package\` names ${manifest}, which is not a file, so the nearest package.json is used.`
  const remedy = 'Give the path of a package.json, relative to this file.'
  return [{ code: 'missing-path', severity: 'warning', message, remedy, ...locateOption(source, ['package']) }]
}

/** Each title by its group, and a nested group's by `parent.group` too, which lists it under its parent. */
function flatGroups(tree: GroupTree, parent?: string): [name: string, title: string][] {
  return Object.entries(tree).flatMap(([name, value]): [string, string][] => {
    const nested = parent ? `${parent}.${name}` : name
    if (typeof value !== 'string') return [[nested, nested.replaceAll('.', ' / ')], ...flatGroups(value, nested)]
    return [...new Set([name, nested])].map((key) => [key, value])
  })
}

function filledTags(autofill: boolean | string[] | undefined): ValidConfig['autofill'] {
  if (autofill === undefined || autofill === true) return undefined
  // SassDoc's own documentation writes the tags in the plural.
  const names = (autofill || []).map((name) => name.replace(/s$/, ''))
  return (['require', 'throw', 'content'] as const).filter((tag) => names.includes(tag))
}

/** SassDoc's options as ours. Its themes read keys of their own, so an unknown key does not stop the build. */
export function fromSassdoc(source: ConfigSource): { config: ValidConfig; diagnostics: Diagnostic[]; files: string[] } {
  // YAML reads a key with nothing after it as null.
  const written = isMapping(source.value) && Object.entries(source.value).filter(([, value]) => value !== null)
  const given = validate(schema, written ? { ...source, value: Object.fromEntries(written) } : source)
  const { dest, groupOrder, display, autofill, basePath, descriptionPath, groups: tree, ...same } = given
  const groups = tree && Object.fromEntries(flatGroups(tree))
  const sourceUrl = v.is(configEntries.sourceUrl, basePath) ? basePath : undefined
  const descriptionFile = descriptionPath && existing(source, 'descriptionPath', 'file', descriptionPath)
  const missing = missingPackage(source, same.package)
  const unused = (written || [])
    .map(([key]) => key)
    .filter((key) => (key === 'basePath' ? !sourceUrl : !Object.hasOwn(entries, key) && !WITHOUT_EFFECT.includes(key)))
  return {
    config: {
      ...same,
      ...(missing.length > 0 && { package: undefined }),
      out: dest,
      groups,
      order: groupOrder ?? (groups && Object.keys(groups)),
      access: display?.access,
      aliases: display?.alias,
      autofill: filledTags(autofill),
      sourceUrl,
      description: descriptionFile ? readText(descriptionFile) : same.description,
    },
    diagnostics: [...missing, ...unused.map((key) => ignored(source, key))],
    files: descriptionFile ? [descriptionFile] : [],
  }
}
