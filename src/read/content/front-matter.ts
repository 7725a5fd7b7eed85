import { distance } from 'fastest-levenshtein'
import { type Document, isMap, isScalar, LineCounter, type Pair, parseDocument } from 'yaml'
import type { Diagnostic } from '../../model/diagnostic.ts'
import type { FrontMatter } from '../../model/reading.ts'
import { parseVariableName } from '../../support/names.ts'
import { nearest } from '../../support/nearest.ts'

type Problem = Pick<Diagnostic, 'severity' | 'message' | 'remedy' | 'line'>
type Variables = NonNullable<FrontMatter['variables']>

const TEXTS = ['title', 'description', 'status', 'component'] as const

/** Reads the YAML that starts on a file's second line. Keys that other tools use are left alone. */
export function parseFrontMatter(yaml: string): { frontMatter: FrontMatter; problems: Problem[] } {
  const lineCounter = new LineCounter()
  // Every value is text, so that `title: 1.10` and `title: null` stay as they are written.
  const document: Document = parseDocument(yaml, { lineCounter, schema: 'failsafe', prettyErrors: false })
  const lineAt = (offset: number): number => lineCounter.linePos(offset).line + 1
  const lineOf = ({ key }: Pair): number => lineAt((isScalar(key) && key.range?.[0]) || 0)
  const frontMatter: FrontMatter = {}
  const problems: Problem[] = []
  const reportType = (pair: Pair, kind: string, sample: string): void => {
    const message = `\`${String(pair.key)}\` in the front matter must be ${kind}, and is left out.`
    problems.push({ severity: 'warning', message, remedy: `Write it as in \`${sample}\`.`, line: lineOf(pair) })
  }

  const [error] = document.errors
  if (error || (document.contents && !isMap(document.contents))) {
    const message = `The front matter cannot be read: ${error?.message ?? 'it is not a list of `key: value` lines'}.`
    const remedy = 'Fix the YAML. A value with a colon or a leading symbol needs quotes.'
    return { frontMatter, problems: [{ severity: 'error', message, remedy, line: lineAt(error?.pos[0] ?? 0) }] }
  }

  function variablesIn(pairs: Pair[], above?: Pick<Variables[number], 'name' | 'path'>): Variables {
    return pairs.flatMap((pair) => {
      const key = String(pair.key)
      const target = above ? { name: above.name, path: [...above.path, key] } : variableOf(key)
      if (isMap(pair.value)) return variablesIn(pair.value.items, target)
      if (isScalar(pair.value)) return { ...target, description: String(pair.value).trim(), line: lineOf(pair) }
      reportType(pair, 'text', `${key}: What it sets`)
      return []
    })
  }

  for (const pair of isMap(document.contents) ? document.contents.items : []) {
    const key = String(pair.key)
    const value = isScalar(pair.value) ? String(pair.value).trim() : undefined
    const textKey = TEXTS.find((name) => name === key)
    if (value === '') continue
    if (textKey) {
      if (value) frontMatter[textKey] = value
      else reportType(pair, 'text', `${key}: "Some words"`)
    } else if (key === 'order') {
      if (Number.isFinite(Number(value))) frontMatter.order = Number(value)
      else reportType(pair, 'a number', 'order: 2')
    } else if (key === 'variables') {
      if (isMap(pair.value)) frontMatter.variables = variablesIn(pair.value.items)
      else reportType(pair, 'descriptions by name', 'variables: { $gap: Space between items }')
    } else {
      const meant = misspeltKey(key)
      const message = `\`${key}\` in the front matter is left out.`
      if (meant && !document.has(meant)) {
        problems.push({ severity: 'warning', message, remedy: `Did you mean \`${meant}\`?`, line: lineOf(pair) })
      }
    }
  }
  return { frontMatter, problems }
}

/** One of our keys in other case or with a typo. A plural, or a word with another initial, is another tool's key. */
function misspeltKey(key: string): string | undefined {
  const meant = nearest(key, [...TEXTS, 'order', 'variables'])
  if (!meant || key === `${meant}s` || key.charAt(0).toLowerCase() !== meant.charAt(0)) return undefined
  return key.toLowerCase() === meant || distance(key, meant) <= (key.length === meant.length ? 2 : 1)
    ? meant
    : undefined
}

function variableOf(key: string): { name: string; path: string[] } {
  const written = parseVariableName(key.includes('$') ? key : `$${key}`)
  if (written) return written
  const [name = '', ...path] = key.replace(/^\$/, '').split('.')
  return { name, path }
}
