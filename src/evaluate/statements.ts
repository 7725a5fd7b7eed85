import type { Syntax } from '../sass/syntax.ts'

export { type Syntax, syntaxOf } from '../sass/syntax.ts'

export interface Range {
  start: number
  end: number
}

/** A rule or declaration, with its block or its closing semicolon. */
export interface Statement extends Range {
  depth: number
  hasBlock: boolean
}

export interface Scan {
  /** In the order that they start. */
  statements: Statement[]
  /** Silent comments and blank lines, with the white space before them. */
  silences: Range[]
  balanced: boolean
}

/** Finds where statements start and end, in any text: examples and broken files are too loose for a parser. */
export function scan(text: string, syntax: Syntax): Scan {
  return syntax === 'indented' ? scanIndented(text) : scanScss(text)
}

export function topLevel(text: string, syntax: Syntax): Statement[] {
  return scan(text, syntax).statements.filter(({ depth }) => depth === 0)
}

/** Code in which nothing opens or closes. It stops before each `url`, which then has to be looked at. */
const PLAIN_RUN = /(?:[^\s{};"'/#\\u]|u(?!rl\()|[ \t](?=[^\s{};"'/#\\u])){1,1000}/
const TOKEN = new RegExp(
  String.raw`\/[/*]|#\{|\\[\s\S]|\burl\(|[{};]|\n[ \t]*(?=\n)|(?=\S)${PLAIN_RUN.source}|\S`,
  'gi',
)

function scanScss(text: string): Scan {
  const found: Scan = { statements: [], silences: [], balanced: true }
  const blocks: Statement[] = []
  const token = new RegExp(TOKEN)
  let current: Statement | undefined
  let codeEnd = 0
  for (let match = token.exec(text); match; match = token.exec(text)) {
    const word = match[0]
    const inCustomProperty = current !== undefined && text.startsWith('--', current.start)
    if (word === '//' || word.startsWith('\n')) {
      if (inCustomProperty) continue
      if (word === '//') token.lastIndex = indexOrEnd(text, '\n', match.index)
      const last = found.silences.at(-1)
      if (last?.start === codeEnd) last.end = token.lastIndex
      else found.silences.push({ start: codeEnd, end: token.lastIndex })
      continue
    }
    if (word === '}') {
      const block = blocks.pop()
      if (block) block.end = token.lastIndex
      else found.balanced = false
      current = undefined
    } else if (word === '/*') token.lastIndex = Math.min(text.length, indexOrEnd(text, '*/', token.lastIndex) + 2)
    else if (word === '{' && inCustomProperty) token.lastIndex = closingBrace(text, token.lastIndex)
    else if (current || word !== ';') {
      if (!current) {
        current = { start: match.index, end: match.index, depth: blocks.length, hasBlock: false }
        found.statements.push(current)
      }
      token.lastIndex = skipLiteral(text, word, token.lastIndex)
      current.end = token.lastIndex
      current.hasBlock = word === '{'
      if (word === '{') blocks.push(current)
      if (word === '{' || word === ';') current = undefined
    }
    codeEnd = token.lastIndex
  }
  for (const block of blocks) block.end = text.length
  found.balanced &&= blocks.length === 0
  return found
}

function indexOrEnd(text: string, search: string, from: number): number {
  const index = text.indexOf(search, from)
  return index < 0 ? text.length : index
}

/** The end of the string, interpolation or unquoted address that `opener` starts. */
function skipLiteral(text: string, opener: string, from: number): number {
  if (opener === '"' || opener === "'") return closingQuote(text, from, opener)
  if (opener === '#{') return closingBrace(text, from)
  return opener.length === 4 && opener.toLowerCase() === 'url(' ? closingUrl(text, from) : from
}

function closingQuote(text: string, from: number, quote: string): number {
  let at = from
  while (at < text.length && text[at] !== quote && text[at] !== '\n') {
    if (text.startsWith('#{', at)) at = closingBrace(text, at + 2)
    else at += text[at] === '\\' ? 2 : 1
  }
  return text[at] === quote ? at + 1 : Math.min(at, text.length)
}

function closingBrace(text: string, from: number): number {
  let at = from
  for (let depth = 1; depth > 0 && at < text.length; ) {
    const char = text[at++]
    if (char === '"' || char === "'") at = closingQuote(text, at, char)
    else if (char === '{') depth++
    else if (char === '}') depth--
  }
  return at
}

/** Where the argument is an expression, it is scanned as code from `from`. */
function closingUrl(text: string, from: number): number {
  let at = from
  while (at < text.length && !'"\'()'.includes(text.charAt(at))) {
    if (text.startsWith('#{', at)) at = closingBrace(text, at + 2)
    else at += text[at] === '\\' ? 2 : 1
  }
  return text[at] === ')' ? at + 1 : from
}

function scanIndented(text: string): Scan {
  const statements: Statement[] = []
  const open: { indent: number; statement: Statement }[] = []
  let commentIndent = Number.POSITIVE_INFINITY
  for (const { 0: line, 1: spaces = '', index } of text.matchAll(/^([ \t]*)\S.*/gm)) {
    const indent = spaces.length
    if (indent > commentIndent) continue
    const isComment = /^\/[/*]/.test(line.slice(indent))
    commentIndent = isComment ? indent : Number.POSITIVE_INFINITY
    if (isComment) continue
    const closesBracket = line[indent] === ')'
    while ((open.at(-1)?.indent ?? -1) >= indent + Number(closesBracket)) open.pop()
    const end = index + line.length
    for (const { statement } of open) Object.assign(statement, { end, hasBlock: true })
    if (closesBracket) continue
    const statement = { start: index + indent, end, depth: open.length, hasBlock: false }
    statements.push(statement)
    open.push({ indent, statement })
  }
  return { statements, silences: [], balanced: true }
}

export interface WrittenLoad {
  url: string
  fromImport: boolean
}

export function loadsIn(text: string, syntax: Syntax, { statements } = scan(text, syntax)): WrittenLoad[] {
  const rules = statements.filter(({ start, hasBlock }) => text[start] === '@' && !(hasBlock && syntax === 'scss'))
  return rules.flatMap(({ start, end }) => {
    const fromImport = text.startsWith('@import', start)
    return loadedUrls(text.slice(start, end)).map((url) => ({ url, fromImport }))
  })
}

/** The URLs of a `@use`, `@forward` or `@import` statement that name Sass files. */
export function loadedUrls(statement: string): string[] {
  const match = /^@(use|forward|import)\b\s*([^;]*)/.exec(statement)
  if (!match?.[2]) return []
  const written = match[1] === 'import' ? match[2].split(',') : [match[2]]
  return written
    .map((part) => /^\s*(?:"([^"]*)"|'([^']*)'|(\S+))/.exec(part)?.slice(1).join('') ?? '')
    .filter((url) => url && !/^(sass:|url\(|https?:|\/\/)/.test(url))
    .filter((url) => match[1] !== 'import' || !url.endsWith('.css'))
}
