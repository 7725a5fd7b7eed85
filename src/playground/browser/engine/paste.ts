import { splitPrelude } from '../../../evaluate/program.ts'
import type { Item, Reach } from '../../../model/item.ts'
import { configurationOf, isWith, loadRulesOf, namespacesOf } from '../../../sass/loads.ts'
import { statementsIn } from '../../../sass/parse-tolerant.ts'
import type { Statement } from '../../../sass/statement.ts'
import { written } from '../../../sass/term.ts'
import { canonicalName, claimName, declaredName, defaultNamespace } from '../../../support/names.ts'
import { builtInRules } from '../expression.ts'
import type { SourceBundle } from '../source-bundle.ts'
import { type Literal, linesOf, onOneLine, quoted } from './literal.ts'

/** The value that each changed variable is given. */
export type Configuration = Map<Item, Literal>

/**
 * `forwarded` sets a variable on the module that users load. Sass refuses that where another module has loaded the
 * variable's file before, so `direct` sets it on that very file, ahead of all that need it.
 */
export type Route = 'forwarded' | 'direct'

interface Load {
  reach: Reach
  /** By name. */
  values: Map<string, Literal>
}

/** The rules that the values are set on, each after those that it loads. */
function loadsFor({ files, entries }: SourceBundle, configuration: Configuration, route: Route): Load[] {
  const loads = new Map<string, Load>()
  for (const [item, literal] of configuration) {
    const usual = entries.find(({ file }) => file === item.reach?.file) ?? (item.reach as Reach)
    const own =
      route === 'direct' && usual.rule === 'use' ? files.find(({ path }) => path === item.file)?.reach : undefined
    const reach = own ? { ...own, rule: usual.rule } : usual
    const load = loads.get(reach.file) ?? { reach, values: new Map() }
    loads.set(reach.file, load)
    load.values.set(own ? declaredName(item) : item.name, literal)
  }
  return files.flatMap(({ path }) => loads.get(path) ?? [])
}

function valueLines({ values }: Load, end: string): string[] {
  return [...values].flatMap(([name, literal]) => linesOf(`$${name}`, literal, end))
}

function useRule(head: string, lines: string[]): string {
  return lines.length > 0 ? [`${head} with (`, ...lines.map((line) => `  ${line}`), ');'].join('\n') : `${head};`
}

/** A module takes one configuration, so where the prelude loads it, the values join that rule. */
function joined({ name: keyword, terms }: Statement, text: string, load: Load): string {
  const clause = terms.findIndex(isWith)
  const head = written(clause < 0 ? terms : terms.slice(0, clause), text)
  const names = [...load.values.keys()].map(canonicalName)
  const kept = configurationOf(terms).filter(([variable]) => !names.includes(canonicalName(variable?.text ?? '')))
  return useRule(`@${keyword} ${head}`, [...kept.map((pair) => `${written(pair, text)},`), ...valueLines(load, ',')])
}

function write(
  bundle: SourceBundle,
  loads: Load[],
  { imports = [], including = [] }: { imports?: Reach[]; including?: SourceBundle['entries'] },
  namespaceOf: (reach: Reach) => string,
): string {
  const namespaces = new Map<string | undefined, string | undefined>()
  const [rules, rest] = splitPrelude(bundle.prelude)
  const modules = new Set(loads.filter(({ reach }) => reach.rule === 'use'))
  const statements = statementsIn(rules, 'scss')
  const given = statements.map((statement) => {
    const { url = '', namespace } = loadRulesOf(statement, rules)[0] ?? {}
    namespaces.set(bundle.urls[url], namespace)
    const load = [...modules].find(({ reach }) => reach.file === bundle.urls[url])
    const hasValues = load && modules.delete(load) && load.values.size > 0
    return hasValues ? joined(statement, rules, load) : rules.slice(statement.start, statement.end)
  })
  const taken = new Set(namespacesOf(rules, 'scss'))
  const builtIns = builtInRules(loads.flatMap(({ values }) => [...values.values()].map(onOneLine))).filter(
    (rule) => !namespacesOf(rule, 'scss').some((namespace) => taken.has(namespace)),
  )
  for (const namespace of namespacesOf(builtIns.join('\n'), 'scss')) taken.add(namespace)
  const uses = [...modules].map((load) => {
    const { url } = load.reach
    const namespace = claimName(namespaceOf(load.reach), taken)
    namespaces.set(load.reach.file, namespace)
    return useRule(
      `@use ${quoted(url)}${namespace === defaultNamespace(url) ? '' : ` as ${namespace}`}`,
      valueLines(load, ','),
    )
  })
  const assignments = loads.flatMap((load) => (load.reach.rule === 'import' ? valueLines(load, ';') : []))
  const includes = including.flatMap(({ file, include }) => {
    const namespace = namespaces.get(file) ?? '*'
    return include ? `@include ${namespace === '*' ? '' : `${namespace}.`}${include};` : []
  })
  const blocks = [
    builtIns,
    [...given, ...uses],
    [rest.trim()],
    assignments,
    imports.map(({ url }) => `@import ${quoted(url)};`),
    includes,
  ]
  return `${blocks.flatMap((lines) => lines.join('\n') || []).join('\n\n')}\n`
}

/** The Sass that loads the library with these values. It is both what the reader pastes and what the worker compiles. */
export function pasteFor(bundle: SourceBundle, configuration: Configuration, route: Route): string {
  const loads = loadsFor(bundle, configuration, route)
  const entries = bundle.entries.filter(({ file }) => !loads.some(({ reach }) => reach.file === file))
  // A file that the entry point imports reads its assignment then, and would write its CSS twice if imported again.
  const further = loads.filter(({ reach }) => !bundle.files.find(({ path }) => path === reach.file)?.inStylesheet)
  const imports = [...bundle.entries, ...further.map(({ reach }) => reach)].filter(({ rule }) => rule === 'import')
  const all = [...loads, ...entries.map((reach) => ({ reach, values: new Map() }))]
  return write(
    bundle,
    all,
    { imports, including: bundle.entries },
    ({ namespace, url }) => namespace ?? defaultNamespace(url).replace(/^(?![a-z_])/i, 'library'),
  )
}

/** The same values, to stand before an example, which loads the library under names of its own choice. */
export function examplePrelude(bundle: SourceBundle, configuration: Configuration, route: Route): string {
  return write(bundle, loadsFor(bundle, configuration, route), {}, () => 'sassfolio-configured')
}
