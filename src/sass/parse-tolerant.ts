import { LIMITS } from '../support/limits.ts'
import { Scanner } from './scan.ts'
import { ParseError } from './source-text.ts'
import { commentAt, descendants, headOf, keywordAt, type Statement } from './statement.ts'
import type { Syntax } from './syntax.ts'
import { isSymbol, type Term } from './term.ts'

export interface ParsedText {
  statements: Statement[]
  /** Whether every block, bracket and comment is closed, so that code can be appended to the text. */
  balanced: boolean
}

/**
 * Gives the same tree as `parse()`, for any text, and never throws. It serves where the real parsers cannot: snippets,
 * files with a syntax error, and the indented syntax in the browser.
 */
export function parseTolerant(text: string, syntax: Syntax): ParsedText {
  const scanner = new Scanner(text, 0, text.length)
  const parsed = parseWith(scanner, text, syntax)
  if (!scanner.hasUnclosed) return parsed
  // An open bracket has swallowed every statement after it.
  const recovering = new Scanner(text, 0, text.length)
  recovering.recovers = true
  return { ...parseWith(recovering, text, syntax), balanced: false }
}

/** The top-level statements of a snippet, without its comments. */
export function statementsIn(text: string, syntax: Syntax): Statement[] {
  return parseTolerant(text, syntax).statements.filter(({ type }) => type !== 'comment')
}

function parseWith(scanner: Scanner, text: string, syntax: Syntax): ParsedText {
  const statements: Statement[] = []
  try {
    return { statements, balanced: (syntax === 'scss' ? readScss : readIndented)(scanner, text, statements) }
  } catch (error) {
    if (!(error instanceof ParseError)) throw error
    return { statements, balanced: false }
  }
}

/** Adds the statements to `top`, and says whether the braces match. */
function readScss(scanner: Scanner, text: string, top: Statement[]): boolean {
  const open: Statement[] = []
  let balanced = true
  while (scanner.at < text.length && open.length <= LIMITS.blocks) {
    const start = scanner.at
    const char = text.charAt(start)
    const siblings = open.at(-1)?.children ?? top
    if (char <= ' ' || char === ';') scanner.at++
    else if (char === '}') {
      const block = open.pop()
      scanner.at++
      if (block) block.end = scanner.at
      else balanced = false
    } else if (startsComment(text, start)) siblings.push(commentAt(text, start, scanner.comment().end))
    else {
      const keyword = char === '@' ? keywordAt(text, start) : ''
      scanner.at += keyword.length
      const terms = scanner.head(keyword)
      const hasBlock = text[scanner.at] === '{'
      if (hasBlock || text[scanner.at] === ';') scanner.at++
      else scanner.at = dropTrailingComments(terms) ?? start + keyword.length
      const head = headOf(keyword, hasBlock && !hasValue(terms, text) ? 'rule' : 'declaration', terms)
      const statement = { ...head, start, end: hasBlock ? text.length : scanner.at, hasBlock, children: [] }
      siblings.push(statement)
      if (hasBlock) open.push(statement)
    }
  }
  return balanced && open.length === 0
}

function readIndented(scanner: Scanner, text: string, top: Statement[]): boolean {
  const open: { indent: number; statement: Statement }[] = []
  const line = /^([ \t]*)\S/gm
  for (let match = line.exec(text); match && open.length <= LIMITS.blocks; match = line.exec(text)) {
    const indent = match[1]?.length ?? 0
    scanner.at = match.index + indent
    const statement = startsComment(text, scanner.at)
      ? indentedComment(scanner, text, indent)
      : indentedStatement(scanner, text)
    line.lastIndex = scanner.at
    while ((open.at(-1)?.indent ?? -1) >= indent) open.pop()
    for (const each of open) each.statement.end = statement.end
    const parent = open.at(-1)?.statement
    if (parent) parent.hasBlock = true
    const siblings = parent?.children ?? top
    siblings.push(statement)
    open.push({ indent, statement })
  }
  for (const statement of descendants(top)) {
    if (statement.type === 'rule' && !statement.hasBlock) statement.type = 'declaration'
  }
  return open.length <= LIMITS.blocks
}

/** A comment takes in the lines that are indented below it. */
function indentedComment(scanner: Scanner, text: string, indent: number): Statement {
  const start = scanner.at
  const outdent = new RegExp(`\\n[ \\t]{0,${indent}}\\S`, 'g')
  outdent.lastIndex = start
  const comment = commentAt(text, start, start + text.slice(start, outdent.exec(text)?.index).trimEnd().length)
  scanner.at = comment.end
  return comment
}

function indentedStatement(scanner: Scanner, text: string): Statement {
  const start = scanner.at
  const keyword = keywordAt(text, start)
  scanner.at += keyword.length
  const terms = scanner.head(keyword, '\n;')
  const isSelector = !keyword && terms[0]?.type !== 'variable' && !hasValue(terms, text)
  // A selector list goes on after a comma at the end of a line.
  while (isSelector && isSymbol(terms.at(-1), ',') && text[scanner.at] === '\n') {
    scanner.at++
    terms.push(...scanner.termsUntil('\n;'))
  }
  dropTrailingComments(terms)
  // Only a semicolon and a comment can follow on the same line.
  while (scanner.at < text.length && text[scanner.at] !== '\n') scanner.at++
  const end = Math.min(scanner.at, text.length)
  return { ...headOf(keyword, isSelector ? 'rule' : 'declaration', terms), start, end, hasBlock: false, children: [] }
}

function startsComment(text: string, at: number): boolean {
  return text.startsWith('//', at) || text.startsWith('/*', at)
}

/** Gives the end of the last term that stays. */
function dropTrailingComments(terms: Term[]): number | undefined {
  while (terms.at(-1)?.type === 'comment') terms.pop()
  return terms.at(-1)?.end
}

/** The space after the colon tells `font: bold`, which may have nested properties, from `a:hover`. */
function hasValue(terms: Term[], text: string): boolean {
  const colon = terms.slice(0, -1).find((term) => isSymbol(term, ':'))
  return colon !== undefined && text.charAt(colon.end) <= ' '
}
