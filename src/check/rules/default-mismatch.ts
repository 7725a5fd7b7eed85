import type { Item, Param } from '../../model/item.ts'
import { parseTolerant } from '../../sass/parse-tolerant.ts'
import { referencesIn } from '../../sass/references.ts'
import { descendants } from '../../sass/statement.ts'
import { syntaxOf } from '../../sass/syntax.ts'
import { canonicalName, entryName, parseVariableName } from '../../support/names.ts'
import { labelOf } from '../labels.ts'
import { declarationOf } from '../params.ts'
import type { Finding } from '../rule.ts'
import { isProse, normalValue } from '../same-value.ts'
import type { Subject } from '../subject.ts'

/** Defaults that say "not given", where the body then picks the value that the comment names. */
const UNSET = ['null', 'false', '()', 'default', '']

const CSS_FUNCTION = /^(?:rgba?|hsla?|var|url|cubic-bezier)$/

export function* defaultMismatch(subject: Subject): Iterable<Finding> {
  for (const item of subject.items) {
    yield* paramMismatches(item, subject)
    yield* propMismatches(item, subject)
  }
}

function* paramMismatches(item: Item, subject: Subject): Iterable<Finding> {
  for (const documented of item.tags?.params ?? []) {
    const { name, default: stated, line } = documented
    const param = declarationOf(item, documented)
    // `$options.size` has a default of its own.
    if (!stated || !param || param.rest || canonicalName(name) !== canonicalName(param.name)) continue
    if (agrees(stated, [param.default ?? ''], subject) || fallsBackOn(stated, param, item, subject)) continue
    const actual = param.default === undefined ? 'none' : oneLine(param.default)
    yield {
      message: `The comment gives ${stated} as the default of $${name}, but the ${labelOf(item)} has ${actual}.`,
      remedy: param.default === undefined ? 'Remove it, or add it to the signature.' : `Did you mean \`${actual}\`?`,
      file: item.file,
      // A comment may give the default on a line below the parameter's name.
      line: subject.sources.find(item.file, stated, line, item.line - 1),
      at: stated,
    }
  }
}

function* propMismatches(item: Item, subject: Subject): Iterable<Finding> {
  for (const { path, default: stated, line } of item.tags?.props ?? []) {
    if (!stated) continue
    const entry = item.entries?.find((entry) => entry.path.join('.') === path.join('.'))
    if (!entry?.value || agrees(stated, [entry.value, entry.computed ?? entry.value], subject)) continue
    const actual = oneLine(entry.value)
    yield {
      message: `The comment gives ${stated} as the default of ${entryName(item.name, path)}, but the map has ${actual}.`,
      remedy: `Did you mean \`${actual}\`?`,
      file: item.file,
      line,
      at: stated,
    }
  }
}

function agrees(stated: string, actual: string[], subject: Subject): boolean {
  const [written = ''] = actual
  // `$major-third (1.25)` says one value in two ways.
  const variable = /^(\$\S+)\s+\([^()]*\)$/.exec(stated)?.[1]
  if (variable) return agrees(variable, actual, subject)
  if (isProse(stated, written) || `$${stated}` === written) return true
  const values = new Set(actual.flatMap((value) => spellings(value, subject)))
  if (/^(?:none|nothing|-)$/i.test(stated) && UNSET.some((value) => values.has(value))) return true
  // Two variables that happen to be equal are still two defaults.
  if (isLookUp(stated) && isLookUp(written)) return values.has(normalValue(stated))
  // The comment may give the result of what the signature computes, and only a call could tell.
  if (!isComputed(stated) && [...values].every((value) => isComputed(value) || isLookUp(value))) return true
  return spellings(stated, subject).some((value) => values.has(value))
}

function isLookUp(value: string): boolean {
  const path = parseVariableName(normalValue(value))?.path
  return path?.every((key) => !key.includes('$')) ?? false
}

function isComputed(value: string): boolean {
  const needsSass = referencesIn(value).some(({ kind, name }) => kind === 'variable' || !CSS_FUNCTION.test(name))
  return !isLookUp(value) && (needsSass || value.includes('*'))
}

/** A value, and where it names a variable or a map's entry, what that holds. */
function spellings(value: string, { itemsNamed }: Subject): string[] {
  const normal = normalValue(value)
  const { name = '', path = [] } = parseVariableName(normal) ?? {}
  const held = itemsNamed(name, 'variable')
    .map((item) => (path.length ? item.entries?.find((entry) => entry.path.join() === path.join()) : item))
    .flatMap((holder) => [holder?.value ?? value, holder?.computed ?? value])
  return [normal, ...held.map(normalValue)]
}

function fallsBackOn(stated: string, param: Param, item: Item, { sources }: Subject): boolean {
  if (param.default === undefined || !UNSET.includes(normalValue(param.default))) return false
  if (/^(?:true|false|null)$/.test(stated)) return false
  const code = sources.codeOf(item)
  const syntax = syntaxOf(item.file)
  const isReassigned = descendants(parseTolerant(code, syntax).statements).some(
    ({ type, name }) => type === 'variable' && canonicalName(name) === canonicalName(param.name),
  )
  if (isReassigned) return true
  const named = parseVariableName(stated)?.name
  if (!named) return code.includes(stated.replace(/^['"]|['"]$/g, ''))
  return referencesIn(code, syntax).some(({ kind, name }) => kind === 'variable' && name === canonicalName(named))
}

function oneLine(value: string): string {
  return value.replace(/\s+/g, ' ')
}
