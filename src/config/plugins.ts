import * as v from 'valibot'
import type { DemoSource } from '../model/demo.ts'
import type { CheckRule, Dialect, Plugin } from '../model/plugin.ts'
import { didYouMean } from '../support/nearest.ts'
import { firstFrameIn } from '../support/stack.ts'
import { UserError } from '../support/user-error.ts'
import { documentation, findings, foundMarkup, library } from './plugin-results.ts'
import { RULE_CODES } from './rule-levels.ts'
import { type ConfigSource, locateOption } from './source.ts'

/** Calls one function of a plugin, so that its faults are reported as the plugin's and not as Sassfolio's. */
class Guard {
  readonly #subject: string
  readonly #source: ConfigSource

  constructor(plugin: string, part: string, source: ConfigSource) {
    this.#subject = `In the plugin "${plugin}", ${part}`
    this.#source = source
  }

  call<T>(result: v.GenericSchema, work: () => T): T {
    let value: T
    try {
      value = work()
    } catch (error) {
      throw this.#thrown(error)
    }
    if (!(value instanceof Promise)) return this.#checked(result, value)
    value.catch(() => {})
    throw this.#error('returned a promise, but must not be async.')
  }

  async callAsync<T>(result: v.GenericSchema, work: () => T | Promise<T>): Promise<T> {
    const value = await (async () => work())().catch((error) => {
      throw this.#thrown(error)
    })
    return this.#checked(result, value)
  }

  #checked<T>(result: v.GenericSchema, value: T): T {
    const [issue] = v.safeParse(result, value, { abortEarly: true }).issues ?? []
    if (!issue) return value
    const where = v.getDotPath(issue)
    throw this.#error(`gave a wrong result${where ? ` at \`${where}\`` : ''}: ${issue.message}.`)
  }

  #thrown(thrown: unknown): UserError {
    const { message, stack = '' } = thrown instanceof Error ? thrown : { message: String(thrown) }
    const place = firstFrameIn(stack, () => true)
    return Object.assign(this.#error(`failed: ${message}`, place), { cause: thrown })
  }

  #error(what: string, place: object = locateOption(this.#source, ['plugins'])): UserError {
    const remedy = 'Fix the plugin, or take it out of the option `plugins`.'
    return new UserError({ code: 'plugin-failed', message: `${this.#subject} ${what}`, remedy, ...place })
  }
}

function guardDialect(dialect: Dialect, guard: Guard): Dialect {
  return {
    name: dialect.name,
    matches: (comment) => guard.call(v.unknown(), () => dialect.matches(comment)),
    read: (comment, declaration) => guard.call(documentation, () => dialect.read(comment, declaration)),
  }
}

function guardRule(rule: CheckRule, plugin: string, guard: Guard): CheckRule {
  // A generator runs only as it is read.
  const listed = (result: ReturnType<CheckRule['check']>): typeof result =>
    result?.[Symbol.iterator] ? [...result] : result
  return {
    code: `${plugin}/${rule.code}`,
    severity: rule.severity,
    check: (context) => guard.call(findings, () => listed(rule.check(context))),
  }
}

function guardDemoSource(source: DemoSource, guard: Guard): DemoSource {
  return {
    name: source.name,
    extensions: source.extensions.map((extension) => extension.toLowerCase()),
    read: (file, context) => guard.callAsync(foundMarkup, () => source.read(file, context)),
  }
}

/** The plugin with its results checked, its errors explained, and its name before the code of each rule. */
export function guardPlugin(plugin: Plugin, source: ConfigSource): Plugin {
  const { name, dialects = [], rules = [], demoSources = [] } = plugin
  const guard = (part: string): Guard => new Guard(name, part, source)
  return {
    name,
    dialects: dialects.map((each) => guardDialect(each, guard(`the dialect "${each.name}"`))),
    rules: rules.map((each) => guardRule(each, name, guard(`the rule "${each.code}"`))),
    demoSources: demoSources.map((each) => guardDemoSource(each, guard(`the demo source "${each.name}"`))),
    transformLibrary:
      plugin.transformLibrary &&
      ((given) =>
        guard('transformLibrary').callAsync(library, async () => (await plugin.transformLibrary?.(given)) ?? given)),
  }
}

/** The schema lets any code pass, since it cannot know the plugins. */
export function refuseUnknownRules(levels: object, plugins: Plugin[], source: ConfigSource): void {
  const known = [...RULE_CODES, ...plugins.flatMap(({ rules = [] }) => rules.map(({ code }) => code))]
  const code = Object.keys(levels).find((each) => !known.includes(each))
  if (!code) return
  const remedy = didYouMean(code, known) ?? `The options are ${known.join(', ')}.`
  const location = locateOption(source, ['check', 'rules', code])
  throw new UserError(
    { code: 'unknown-option', message: `There is no option \`check.rules.${code}\`.`, remedy, ...location },
    2,
  )
}
