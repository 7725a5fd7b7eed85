import * as v from 'valibot'
import { didYouMean } from '../support/nearest.ts'
import { UserError } from '../support/user-error.ts'
import { optionNames } from './schema.ts'
import { type ConfigSource, locateOption } from './source.ts'

/** What other tools call our options. */
const OTHER_TOOLS_NAMES = new Map([
  ['dest', 'out'],
  ['outDir', 'out'],
  ['output', 'out'],
  ['source', 'src'],
  ['input', 'src'],
  ['ignore', 'exclude'],
  ['includePaths', 'loadPaths'],
  ['additionalData', 'prelude'],
  ['basePath', 'sourceUrl'],
  ['groupOrder', 'order'],
  ['display', 'access'],
  ['private', 'access'],
  ['descriptionPath', 'content'],
  ['rules', 'check.rules'],
  ['minCoverage', 'check.minCoverage'],
])

function remedyForUnknown(keys: string[]): string {
  const name = keys.at(-1) ?? ''
  const known = optionNames[keys.slice(0, -1).join('.')] ?? []
  const foreign = keys.length === 1 && OTHER_TOOLS_NAMES.get(name)
  if (foreign) return `Did you mean \`${foreign}\`?`
  return didYouMean(name, known) ?? `The options are ${known.join(', ')}.`
}

function remedyForValue({ type, input, message }: v.BaseIssue<unknown>): string | undefined {
  if (type !== 'picklist') return undefined
  return didYouMean(String(input), message.match(/(?<=`)\w+(?=`)/g) ?? [])
}

function shown(input: unknown): string {
  if (Array.isArray(input)) return 'a list'
  if (typeof input === 'function') return 'a function'
  if (typeof input === 'object' && input !== null) return 'an object'
  return typeof input === 'string' ? JSON.stringify(input) : String(input)
}

/** The source's options, or an error that names the first wrong one. */
export function validate<S extends v.GenericSchema>(schema: S, source: ConfigSource): v.InferOutput<S> {
  const result = v.safeParse(schema, source.value)
  if (result.success) return result.output
  const [issue] = result.issues
  const keys = (issue.path ?? []).flatMap(({ key }) => (typeof key === 'string' ? [key] : []))
  const name = keys.length > 0 ? `\`${keys.join('.')}\`` : 'The config'
  if (issue.type === 'strict_object' && issue.expected !== 'never') {
    const location = locateOption(source, keys.slice(0, -1))
    throw new UserError({ code: 'wrong-option', message: `${name} is missing.`, remedy: 'Add it.', ...location }, 2)
  }
  const problem =
    issue.type === 'strict_object'
      ? { code: 'unknown-option', message: `There is no option ${name}.`, remedy: remedyForUnknown(keys) }
      : {
          code: 'wrong-option',
          message: `${name} must be ${issue.message}, not ${shown(issue.input)}.`,
          remedy: remedyForValue(issue),
        }
  throw new UserError({ ...problem, ...locateOption(source, keys) }, 2)
}
