import { type Syntax, scan } from '../statements.ts'
import type { ExampleProgram, Sample } from './program.ts'

// The playground runs this file in the browser.

const NEEDS_RULE = /may only be used within style rules|Top-level selectors may not contain|can't have a suffix/i
const REACHES_OTHERS = /!global|load-css|@(extend|import|mixin|function|while|charset)\b|\.\$[\w-]+\s*:/

/** Authors write `sass` for both syntaxes. */
export function exampleSyntax(language: string, code: string): Syntax {
  return language === 'sass' && !/[{;]\s*$/m.test(code) ? 'indented' : 'scss'
}

/** The sample to try next, where one failed for want of a rule around it, or configures what the prelude has loaded. */
export function secondTry(sample: Sample, error: string): Sample | undefined {
  const { inRule, scope } = sample
  if (!inRule && NEEDS_RULE.test(error)) return { ...sample, inRule: true }
  if (scope.prelude && error.includes('already loaded')) return { ...sample, scope: { ...scope, prelude: undefined } }
  return undefined
}

/** What could reach another example in a way that a batch cannot watch for, or means otherwise inside a block. */
export function mustBeAlone({ syntax }: Sample, { body }: ExampleProgram): boolean {
  if (syntax === 'indented' || REACHES_OTHERS.test(body)) return true
  const { statements, balanced } = scan(body, syntax)
  let isGlobalScope = true
  const assignsGlobal = statements.some(({ start, depth }) => {
    if (depth === 0) isGlobalScope = /^(\$|@(if|else|each|for)\b)/.test(body.slice(start, start + 6))
    return isGlobalScope && body[start] === '$' && !body.startsWith('$sassfolio-result', start)
  })
  return assignsGlobal || !balanced
}
