import type * as Sass from 'sass'
import type { Note } from './job.ts'

// The playground runs this file in the browser.

export type Functions = Record<string, Sass.CustomFunction<'sync'>>

// The functions that instrumented files and the report module call.
export const REGISTER = 'sassfolio-register($probe)'
export const PROBES = 'sassfolio-probes()'
export const NOTE = 'sassfolio-note($parts...)'

export function probeFunctions(sass: typeof Sass, notes: Note[][]): Functions {
  const probes: Sass.Value[] = []
  const plain = (value: Sass.Value): Note =>
    value instanceof sass.SassString ? value.text : value.asList.toArray().map(plain)
  return {
    [REGISTER]: (args) => {
      probes.push(...args)
      return sass.sassNull
    },
    [PROBES]: () => new sass.SassList(probes.splice(0)),
    [NOTE]: (args) => {
      notes.push(args.flatMap(plain))
      return sass.sassNull
    },
  }
}
