import type { CssSyntaxError } from 'postcss'
import scss from 'postcss-scss'
import { type SourceText, SyntaxFault } from './source-text.ts'
import { type Statement, statementsOf } from './statement.ts'

export function parseScss(source: SourceText): Statement[] {
  try {
    // Without `map: false`, PostCSS opens whatever file a `sourceMappingURL` comment names.
    return statementsOf(scss.parse(source.text, { map: false }).nodes, source.text)
  } catch (error) {
    if ((error as Error).name !== 'CssSyntaxError') throw error
    const { reason, line = 1, column = 1 } = error as CssSyntaxError
    throw new SyntaxFault(`${reason.slice(0, 200)}.`, source.offsetOf(line) + column - 1)
  }
}
