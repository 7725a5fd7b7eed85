import type * as Sass from 'sass'
import type { Note } from './job.ts'

// The playground runs this file in the browser.

/** The functions that instrumented files and the report module call. */
export function probeFunctions(sass: typeof Sass, notes: Note[][]): Record<string, Sass.CustomFunction<'sync'>> {
  const probes: Sass.Value[] = []
  const plain = (value: Sass.Value): Note =>
    value instanceof sass.SassString ? value.text : value.asList.toArray().map(plain)
  return {
    'sassfolio-register($probe)': (args) => {
      probes.push(...args)
      return sass.sassNull
    },
    'sassfolio-probes()': () => new sass.SassList(probes.splice(0)),
    'sassfolio-note($parts...)': (args) => {
      notes.push(args.flatMap(plain))
      return sass.sassNull
    },
  }
}
