import { parseTolerant } from '../../sass/parse-tolerant.ts'
import { includes } from '../../sass/signature.ts'
import { descendants, isAtRule, isControl, isGlobal, type Statement } from '../../sass/statement.ts'
import type { Syntax } from '../../sass/syntax.ts'
import type { ExampleProgram, Snippet } from './program.ts'

// The playground runs this file in the browser.

const NEEDS_RULE = /may only be used within style rules|Top-level selectors may not contain|can't have a suffix/i

/** Authors write `sass` for both syntaxes. */
export function exampleSyntax(language: string, code: string): Syntax {
  return language === 'sass' && !/[{;]\s*$/m.test(code) ? 'indented' : 'scss'
}

/** What to try next, where an example failed for lack of a rule around it, or configures what the prelude has loaded. */
export function retryOf(snippet: Snippet, error: string): Snippet | undefined {
  const { inRule, scope, fallbackPrelude } = snippet
  if (!inRule && NEEDS_RULE.test(error)) return { ...snippet, inRule: true }
  if (scope.prelude && error.includes('already loaded'))
    return { ...snippet, scope: { ...scope, prelude: fallbackPrelude }, fallbackPrelude: undefined }
  return undefined
}

/** Whether an example could affect another in a way that a batch cannot detect, or means something else inside a block. */
export function mustBeAlone({ syntax, body }: ExampleProgram): boolean {
  if (syntax === 'indented') return true
  const { statements, balanced } = parseTolerant(body, syntax)
  const inGlobalScope = statements.flatMap((statement) => (isControl(statement) ? descendants([statement]) : statement))
  const assignsGlobal = inGlobalScope.some(({ type, name }) => type === 'variable' && name !== 'sassfolio-result')
  return !balanced || assignsGlobal || descendants(statements).some(affectsOthers)
}

function affectsOthers(statement: Statement): boolean {
  const { type, namespace } = statement
  if (type === 'variable') return namespace !== undefined || isGlobal(statement)
  return (
    includes(statement, 'load-css') || isAtRule(statement, 'extend', 'import', 'mixin', 'function', 'while', 'charset')
  )
}
