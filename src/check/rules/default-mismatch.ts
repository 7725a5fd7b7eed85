import type { Item, Param } from '../../model/item.ts'
import { normalValue } from '../../sass/normal-value.ts'
import { parseTolerant } from '../../sass/parse-tolerant.ts'
import { referencesIn } from '../../sass/references.ts'
import { descendants } from '../../sass/statement.ts'
import { syntaxOf } from '../../sass/syntax.ts'
import { canonicalName, entryName, parseVariableName } from '../../support/names.ts'
import type { RuleContext } from '../context.ts'
import { labelOf } from '../labels.ts'
import { declarationOf } from '../params.ts'
import type { Finding } from '../rule.ts'
import { isProse } from '../same-value.ts'

/** Defaults that say "not given", where the body then picks the value that the comment names. */
const UNSET = ['null', 'false', '()', 'default', '']

const CSS_FUNCTION = /^(?:rgba?|hsla?|var|url|cubic-bezier)$/

export function* defaultMismatch(context: RuleContext): Iterable<Finding> {
  for (const item of context.items) {
    yield* paramMismatches(item, context)
    yield* propMismatches(item, context)
  }
}

function* paramMismatches(item: Item, context: RuleContext): Iterable<Finding> {
  for (const documented of item.tags?.params ?? []) {
    const { name, default: documentedValue, line } = documented
    const param = declarationOf(item, documented)
    // `$options.size` has a default of its own.
    if (!documentedValue || !param || param.rest || canonicalName(name) !== canonicalName(param.name)) continue
    if (agrees(documentedValue, [param.default ?? ''], context) || fallsBackOn(documentedValue, param, item, context))
      continue
    const actual = param.default === undefined ? 'none' : oneLine(param.default)
    yield {
      message: `The comment gives ${documentedValue} as the default of $${name}, but the ${labelOf(item)} has ${actual}.`,
      remedy: param.default === undefined ? 'Remove it, or add it to the signature.' : `Did you mean \`${actual}\`?`,
      file: item.file,
      // A comment may give the default on a line below the parameter's name.
      line: context.sources.find(item.file, documentedValue, line, item.line - 1),
      at: documentedValue,
    }
  }
}

function* propMismatches(item: Item, context: RuleContext): Iterable<Finding> {
  for (const { path, default: documentedValue, line } of item.tags?.props ?? []) {
    if (!documentedValue) continue
    const entry = item.entries?.find((entry) => entry.path.join('.') === path.join('.'))
    if (!entry?.value || agrees(documentedValue, [entry.value, entry.computed ?? entry.value], context)) continue
    const actual = oneLine(entry.value)
    yield {
      message: `The comment gives ${documentedValue} as the default of ${entryName(item.name, path)}, but the map has ${actual}.`,
      remedy: `Did you mean \`${actual}\`?`,
      file: item.file,
      line,
      at: documentedValue,
    }
  }
}

function agrees(documentedValue: string, actual: string[], context: RuleContext): boolean {
  const [written = ''] = actual
  // `$major-third (1.25)` says one value in two ways.
  const variable = /^(\$\S+)\s+\([^()]*\)$/.exec(documentedValue)?.[1]
  if (variable) return agrees(variable, actual, context)
  if (isProse(documentedValue, written) || `$${documentedValue}` === written) return true
  const values = new Set(actual.flatMap((value) => equivalentValues(value, context)))
  if (/^(?:none|nothing|-)$/i.test(documentedValue) && UNSET.some((value) => values.has(value))) return true
  // Two variables that happen to be equal are still two defaults.
  if (isLookUp(documentedValue) && isLookUp(written)) return values.has(normalValue(documentedValue))
  // The comment may give the result of what the signature computes, and only a call could tell.
  if (!isComputed(documentedValue) && [...values].every((value) => isComputed(value) || isLookUp(value))) return true
  return equivalentValues(documentedValue, context).some((value) => values.has(value))
}

function isLookUp(value: string): boolean {
  const path = parseVariableName(normalValue(value))?.path
  return path?.every((key) => !key.includes('$')) ?? false
}

function isComputed(value: string): boolean {
  const needsSass = referencesIn(value).some(({ kind, name }) => kind === 'variable' || !CSS_FUNCTION.test(name))
  return !isLookUp(value) && (needsSass || value.includes('*'))
}

/** A value, and where it names a variable or a map's entry, the value of that. */
function equivalentValues(value: string, { itemsNamed }: RuleContext): string[] {
  const normal = normalValue(value)
  const { name = '', path = [] } = parseVariableName(normal) ?? {}
  const resolved = itemsNamed(name, 'variable')
    .map((item) => (path.length ? item.entries?.find((entry) => entry.path.join() === path.join()) : item))
    .flatMap((source) => [source?.value ?? value, source?.computed ?? value])
  return [normal, ...resolved.map(normalValue)]
}

function fallsBackOn(documentedValue: string, param: Param, item: Item, { sources }: RuleContext): boolean {
  if (param.default === undefined || !UNSET.includes(normalValue(param.default))) return false
  if (/^(?:true|false|null)$/.test(documentedValue)) return false
  const code = sources.codeOf(item)
  const syntax = syntaxOf(item.file)
  const isReassigned = descendants(parseTolerant(code, syntax).statements).some(
    ({ type, name }) => type === 'variable' && canonicalName(name) === canonicalName(param.name),
  )
  if (isReassigned) return true
  const named = parseVariableName(documentedValue)?.name
  if (!named) return code.includes(documentedValue.replace(/^['"]|['"]$/g, ''))
  return referencesIn(code, syntax).some(({ kind, name }) => kind === 'variable' && name === canonicalName(named))
}

function oneLine(value: string): string {
  return value.replace(/\s+/g, ' ')
}
