import type { SassString, Value } from 'sass'

/** A value as Sass source that needs nothing in scope. A map keeps its entries apart, so that one can be replaced. */
export type Literal = { text: string; note?: string } | { entries: LiteralEntry[] }

interface LiteralEntry {
  /** As in a row's path. */
  key: string
  keyText: string
  value: Literal
}

const PLAIN_WORD = /^(?!(?:true|false|null|and|or|not)$)(?:-{0,2}[a-z_][\w-]*|var\(--[\w-]+\))$/i

export function quoted(text: string): string {
  const escaped = text
    .replace(/["\\]|#(?=\{)/g, '\\$&')
    .replace(/[\n\r\f]/g, (end) => `\\${end.charCodeAt(0).toString(16)} `)
  return `"${escaped}"`
}

function stringText({ text, hasQuotes }: SassString): string {
  if (hasQuotes) return quoted(text)
  return PLAIN_WORD.test(text) ? text : `#{${quoted(text)}}`
}

function listText(list: Value): string {
  const items = list.asList.toArray()
  const texts = items.map((item) => {
    const text = onOneLine(literalOf(item))
    return isList(item) && item.separator === ' ' && list.separator === ' ' ? `(${text})` : text
  })
  if (list.separator === '/') return `list.slash(${texts.join(', ')})`
  const inside = list.separator === ',' ? texts.join(', ') + (items.length === 1 ? ',' : '') : texts.join(' ')
  if (list.hasBrackets) return `[${inside}]`
  return list.separator === ',' || items.length === 0 ? `(${inside})` : inside
}

// Every value answers `asList`, and only a list has other items than itself.
function isList(value: Value): boolean {
  return value.asList.size !== 1 || value.asList.first() !== value
}

function isString(value: Value): value is SassString {
  return 'hasQuotes' in value
}

export function literalOf(value: Value): Literal {
  const contents = value.tryMap()?.contents
  if (contents?.size) {
    const entries = contents
      .entrySeq()
      .toArray()
      .map(([key, entry]) => ({
        key: isString(key) ? key.text : key.toString(),
        keyText: onOneLine(literalOf(key)),
        value: literalOf(entry),
      }))
    return { entries }
  }
  if (isString(value)) return { text: stringText(value) }
  return { text: isList(value) ? listText(value) : value.toString() }
}

export function onOneLine(literal: Literal): string {
  if ('text' in literal) return literal.text
  return `(${literal.entries.map(({ keyText, value }) => `${keyText}: ${onOneLine(value)}`).join(', ')})`
}

/** Lines that start with `label` and end with `end`. */
export function linesOf(label: string, literal: Literal, end: string): string[] {
  if ('text' in literal) return [`${label}: ${literal.text}${end}${literal.note ? ` // ${literal.note}` : ''}`]
  const inside = literal.entries.flatMap(({ keyText, value }) => linesOf(keyText, value, ','))
  return [`${label}: (`, ...inside.map((line) => `  ${line}`), `)${end}`]
}

export function entryAt(literal: Literal | undefined, [key, ...rest]: string[]): Literal | undefined {
  if (key === undefined || !literal) return literal
  return 'entries' in literal ? entryAt(literal.entries.find((entry) => entry.key === key)?.value, rest) : undefined
}

export function withEntry(literal: Literal, [key, ...rest]: string[], value: Literal): Literal {
  if (key === undefined) return value
  if ('text' in literal) return literal
  return {
    entries: literal.entries.map((entry) =>
      entry.key === key ? { ...entry, value: withEntry(entry.value, rest, value) } : entry,
    ),
  }
}

/** The map with only what lies on or below one of the paths. */
export function narrowed(literal: Literal, paths: string[][]): Literal {
  if ('text' in literal || paths.some((path) => path.length === 0)) return literal
  return {
    entries: literal.entries.flatMap((entry) => {
      const below = paths.filter(([key]) => key === entry.key).map((path) => path.slice(1))
      return below.length > 0 ? [{ ...entry, value: narrowed(entry.value, below) }] : []
    }),
  }
}
