import type { CssSyntaxError } from 'postcss'
import { parseWithSass } from './sass-parser.ts'
import { callOf } from './signature.ts'
import { ParseError, type SourceText } from './source-text.ts'
import { descendants, isCallable, type Statement, statementsOf } from './statement.ts'
import { commaSeparated, splitFlags } from './term.ts'

/** Throws a ParseError. */
export async function parse(source: SourceText, isIndented: boolean): Promise<Statement[]> {
  if (isIndented) return parseWithSass(source, 'sass')
  try {
    const statements = await parseWithPostcss(source.text)
    for (const statement of descendants(statements)) checkDeclaration(statement)
    return statements
  } catch (error) {
    if ((error as Error).name !== 'CssSyntaxError') throw error
    // postcss-scss refuses a few rare forms that are valid, such as `--url: //host`. Sass's own parser decides.
    return parseWithSass(source, 'scss').catch(() => {
      const { reason, line = 1, column = 1 } = error as CssSyntaxError
      throw new ParseError(`${reason.slice(0, 200)}.`, source.offsetOf(line) + column - 1)
    })
  }
}

async function parseWithPostcss(text: string): Promise<Statement[]> {
  const { default: scss } = await import('postcss-scss')
  // Without `map: false`, PostCSS opens whatever file a `sourceMappingURL` comment names.
  return statementsOf(scss.parse(text, { map: false }).nodes, text)
}

/** The parsers take these, and they would make items that the library does not have. */
function checkDeclaration(statement: Statement): void {
  const { type, name, terms, start } = statement
  if (type === 'variable' && splitFlags(terms).value.length === 0) throw new ParseError(`$${name} has no value.`, start)
  if (!isCallable(statement)) return
  const signature = callOf(terms)
  if (!signature) throw new ParseError(`The ${name} has no name.`, start)
  const [wrong] = commaSeparated(signature.inside).find(([first]) => first?.type !== 'variable') ?? []
  if (wrong) throw new ParseError('A parameter must start with $.', wrong.start)
}
