import type * as Sass from 'sass'
import { type ExampleProgram, NEEDS_RULE, type Sample } from '../../../evaluate/examples/program.ts'
import type { Note } from '../../../evaluate/sass/job.ts'
import type { Syntax } from '../../../evaluate/statements.ts'

export function exampleSyntax(language: string, code: string): Syntax {
  return language === 'sass' && !/[{;]\s*$/m.test(code) ? 'indented' : 'scss'
}

export function mustBeAlone({ syntax }: Sample, { body }: ExampleProgram): boolean {
  return (
    syntax === 'indented' ||
    /!global|load-css|@(extend|import|mixin|function|while|charset)\b|(^|[;{}])\s*[\w.-]*\$[\w-]+\s*:/m.test(body)
  )
}

export function secondTry(sample: Sample, error: string): Sample | undefined {
  if (!sample.inRule && NEEDS_RULE.test(error)) return { ...sample, inRule: true }
  const isConfigured = sample.scope.prelude && error.includes('already loaded')
  return isConfigured ? { ...sample, scope: { ...sample.scope, prelude: undefined } } : undefined
}

export function probeFunctions(sass: typeof Sass, notes: Note[][]): Record<string, Sass.CustomFunction<'sync'>> {
  const probes: Sass.Value[] = []
  const plain = (value: Sass.Value): Note =>
    value instanceof sass.SassString ? value.text : value.asList.toArray().map(plain)
  const done = (_: number): Sass.Value => sass.sassNull
  return {
    'sassfolio-register($probe)': (args) => done(probes.push(...args)),
    'sassfolio-probes()': () => new sass.SassList(probes.splice(0)),
    'sassfolio-note($parts...)': (args) => done(notes.push(args.flatMap(plain))),
  }
}
