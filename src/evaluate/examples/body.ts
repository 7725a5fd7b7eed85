import { applyEdits } from '../../sass/edits.ts'
import { statementsIn } from '../../sass/parse-tolerant.ts'
import { isAtRule, isProperty, type Statement } from '../../sass/statement.ts'
import type { Syntax } from '../../sass/syntax.ts'
import { type Term, withoutComments } from '../../sass/term.ts'

// The playground runs this file in the browser.

const OUTPUT_LABEL = /^\/[/*]+ *(?:(?:css )?(?:outputs?|result)|compiles to|compiled css):? *(?:\*\/)?$/im

/** Leaves out the CSS that an author has written below the Sass to show what it gives. */
export function withoutWrittenOutput(code: string, syntax: Syntax): string {
  const [sass = '', output, more] = code.split(OUTPUT_LABEL)
  const isCss = output !== undefined && more === undefined && !/\$|@(include|extend|use|import)\b|^\s*\+/m.test(output)
  const givesOutput = (statement: Statement): boolean =>
    statement.type !== 'variable' && !isAtRule(statement, 'use', 'forward', 'import', 'mixin', 'function')
  return isCss && statementsIn(sass, syntax).some(givesOutput) ? sass : code
}

/** Makes a stylesheet of what examples often are: bare declarations, or bare expressions. Lines keep their numbers. */
export function exampleBody(code: string, syntax: Syntax, inRule = false): string {
  const bare = statementsIn(code, syntax).filter(({ type, hasBlock }) => type === 'declaration' && !hasBlock)
  const expressions = bare.filter(
    (statement) => !isProperty(statement) && /^(?![+=.&%]).*[$(]/s.test(code.slice(statement.start, statement.end)),
  )
  const edits = expressions.map(({ start, end, terms }) => ({ start, end, text: reported(terms, code, syntax) }))
  const body = applyEdits(code, edits).text
  if (!inRule && !bare.some(isProperty)) return body
  return syntax === 'scss' ? `.example {${body}\n}` : `.example\n${indent(body)}`
}

function indent(code: string): string {
  return code.replace(/^(?=.)/gm, code.includes('\n\t') ? '\t' : '  ')
}

/** Calls on lines of their own are separate expressions, even with no semicolon between them. */
function reported(terms: Term[], code: string, syntax: Syntax): string {
  const expressions: { lineBreaks: string; start: number; end: number }[] = []
  for (const { start, end } of withoutComments(terms)) {
    const last = expressions.at(-1)
    const lineBreaks = code.slice(last?.end ?? start, start).replace(/[^\n]/g, '')
    if (last && !(lineBreaks && code[last.end - 1] === ')' && /[\w$]/.test(code.charAt(start)))) last.end = end
    else expressions.push({ lineBreaks, start, end })
  }
  const terminator = syntax === 'scss' ? '; ' : '\n'
  const report = `${terminator}@debug sassfolio-meta.inspect($sassfolio-result)${terminator}`
  return expressions
    .map(({ lineBreaks, start, end }) => `${lineBreaks}$sassfolio-result: ${code.slice(start, end)}${report}`)
    .join('')
}
