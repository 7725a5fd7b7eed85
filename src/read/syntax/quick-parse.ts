import { LIMITS } from '../limits.ts'
import { Scanner } from './scan.ts'
import { commentAt, keywordAt, type Statement, statementOf } from './statement.ts'
import { isSymbol, type Term } from './term.ts'

/** A comment, or else the first character of code. */
const NEXT = /[ \t\n]*(\/\/[^\n]*|\/\*[\s\S]*?\*\/|[\s\S]?)/y

/**
 * Parses SCSS in the one pass that finds its terms, where postcss-scss would make a second. It takes only the forms
 * that leave no doubt, as nearly all files do, and gives nothing for a file that has any other.
 */
export function quickParse(text: string): Statement[] | undefined {
  const scanner = new Scanner(text, 0, text.length)

  function block(depth: number): Statement[] | undefined {
    const statements: Statement[] = []
    while (depth <= LIMITS.blocks) {
      NEXT.lastIndex = scanner.at
      const next = NEXT.exec(text)?.[1] ?? ''
      const start = NEXT.lastIndex - next.length
      scanner.at = NEXT.lastIndex
      if (next === (depth === 0 ? '' : '}')) return statements
      const found = next.length > 1 ? commentAt(next, start) : statement(start, depth)
      if (!found) break
      statements.push(found)
    }
    return undefined
  }

  function statement(start: number, depth: number): Statement | undefined {
    const keyword = text[start] === '@' ? keywordAt(text, start) : ''
    scanner.at = start + keyword.length
    const terms = scanner.termsUntil('{;}')
    const stop = text[scanner.at++]
    if (keyword ? !isAtRule(keyword, text[start + keyword.length]) : !OPENS.test(text.charAt(start))) return undefined
    if (stop === ';' && (keyword || isDeclaration(terms)) && terms.at(-1)?.type !== 'comment') {
      return statementOf(keyword, 'declaration', terms, start, scanner.at, [])
    }
    const children = stop === '{' && (keyword || isSelector(terms, text)) ? block(depth + 1) : undefined
    return children && statementOf(keyword, 'rule', terms, start, scanner.at, children)
  }

  const statements = block(0)
  return scanner.hasMetStray ? undefined : statements
}

const OPENS = /[\w$.#%&*[:>+~-]/
/** What may follow the colon of a pseudo-class or pseudo-element. */
const PSEUDO = /^(?:[a-z:#]|-(?:moz|ms|webkit)-)/i

function isAtRule(keyword: string, after = ''): boolean {
  return keyword.length > 1 && /[ \n(;{"']/.test(after)
}

/** A second colon may mean a missed semicolon. */
function isDeclaration(terms: Term[]): boolean {
  const colon = terms.findIndex((term) => isSymbol(term, ':'))
  const isName = (term: Term, index: number): boolean =>
    /^(word|variable|interpolation)$/.test(term.type) && (index === 0 || term.start === terms[index - 1]?.end)
  return (
    colon > 0 && terms.slice(0, colon).every(isName) && terms.findLastIndex((term) => isSymbol(term, ':')) === colon
  )
}

/** `font: bold {` opens nested properties, and `--rule: {` a value. */
function isSelector(terms: Term[], text: string): boolean {
  const [first] = terms
  if (!first || first.type === 'variable' || first.text.startsWith('--')) return false
  return !terms.some((term) => isSymbol(term, ':') && !PSEUDO.test(text.slice(term.end, term.end + 8)))
}
