import { type Range, type Syntax, scan, topLevel } from '../statements.ts'

// The playground runs this file in the browser.

export const DECLARATION = /^(?:[\w*-]|#\{[^}]*\})+\s*:/
const NOT_AN_EXPRESSION = /^(?:[@+=.&%]|(?:[\w-]+\.)?\$[^\s:(]+\s*:)/

const OUTPUT_LABEL = /^\/[/*]+ *(?:(?:css )?(?:outputs?|result)|compiles to|compiled css):? *(?:\*\/)?$/im
const ONLY_PREPARES = /^(?:\$[^\s:]+\s*:|@(?:use|forward|import|mixin|function)\b)/

/** Leaves out the CSS that an author has written below the Sass to show what it gives. */
export function withoutWrittenOutput(code: string): string {
  const [sass = '', output, more] = code.split(OUTPUT_LABEL)
  const isCss = output !== undefined && more === undefined && !/\$|@(include|extend|use|import)\b|^\s*\+/m.test(output)
  const givesOutput = ({ start }: Range): boolean => !ONLY_PREPARES.test(sass.slice(start))
  return isCss && topLevel(sass, 'scss').some(givesOutput) ? sass : code
}

/** Makes a stylesheet of what examples often are: bare declarations, or bare expressions. Lines keep their numbers. */
export function exampleBody(code: string, syntax: Syntax, inRule = false): string {
  let body = ''
  let copied = 0
  let hasDeclaration = false
  for (const { start, end, hasBlock } of topLevel(code, syntax)) {
    const statement = code.slice(start, end)
    if (hasBlock || NOT_AN_EXPRESSION.test(statement)) continue
    if (DECLARATION.test(statement)) hasDeclaration = true
    else if (/[$(]/.test(statement)) {
      body += code.slice(copied, start) + reported(statement, syntax)
      copied = end
    }
  }
  body += code.slice(copied)
  if (!inRule && !hasDeclaration) return body
  return syntax === 'scss' ? `.example {${body}\n}` : `.example\n${indent(body)}`
}

function indent(code: string): string {
  return code.replace(/^(?=.)/gm, code.includes('\n\t') ? '\t' : '  ')
}

/** Calls on lines of their own are separate expressions, even with no semicolon between them. */
function reported(statement: string, syntax: Syntax): string {
  let code = statement
  for (const { start, end } of scan(statement, syntax).silences.toReversed()) {
    code = code.slice(0, start) + code.slice(start, end).replace(/[^\n]/g, '') + code.slice(end)
  }
  const expressions = ['']
  for (const line of code.replace(/;$/, '').split(/(?<=\n)/)) {
    const last = expressions.at(-1) ?? ''
    if (last.trimEnd().endsWith(')') && last.split('(').length === last.split(')').length && /^\s*[\w$]/.test(line))
      expressions.push(line)
    else expressions[expressions.length - 1] += line
  }
  const separator = syntax === 'scss' ? '; ' : '\n'
  return expressions
    .map((expression) =>
      [`$sassfolio-result: ${expression}`, '@debug sassfolio-meta.inspect($sassfolio-result)', ''].join(separator),
    )
    .join('')
}
