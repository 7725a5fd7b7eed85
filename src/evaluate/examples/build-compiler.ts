import type { Outcome, Task } from '../../compiler/job.ts'
import { loadsIn } from '../../sass/loads.ts'
import { programPath } from '../../sass/resolve.ts'
import { causeOf } from '../failure.ts'
import type { LoadedLibrary } from '../loaded-library.ts'
import { stylesOnly } from '../mute.ts'
import type { Session } from '../session.ts'
import type { ExampleCompiler } from './batch.ts'
import type { ExampleProgram } from './program.ts'

/** Compiles examples with the build's Sass, time limit and cache. */
export async function buildCompiler(library: LoadedLibrary, session: Session): Promise<ExampleCompiler<Outcome>> {
  const omissions = await library.omissions()
  const path = programPath(session.searchPaths)
  const keyOf = (example: ExampleProgram): Task => ({
    program: JSON.stringify(example),
    purpose: 'examples',
    ...omissions,
  })

  /** An example that only loads the library reads no variable, so no file is kept for its effect on one. */
  function mutedFor(program: string, { onlyLoads, syntax }: ExampleProgram): Task['muted'] {
    if (!onlyLoads) return omissions.muted
    const loaded = loadsIn(program, syntax).flatMap(
      ({ url, fromImport }) => session.resolve(url, fromImport, path) ?? [],
    )
    return stylesOnly(loaded.map(session.fileOf), library.graph, session)
  }

  return {
    programPath: path,
    isLibrary: (url) => (session.resolve(url, false, path) ?? '') in session.files,
    async compile(program, example, withStyles) {
      const task: Task = { program, syntax: example.syntax, purpose: 'examples', dropped: omissions.dropped }
      // All examples that extend compare with the same compile of the library, so those compiles are cached.
      const outcome = await (withStyles
        ? session.run(task, library.seconds)
        : session.compile({ ...task, ...omissions, muted: mutedFor(program, example) }, library.seconds))
      const { failure } = outcome
      return { ...outcome, failure: failure && { ...failure, message: causeOf(failure, session) } }
    },
    cache: {
      get: (example) => session.getCached('example', keyOf(example)),
      set: (example, result, { inputs }) => session.setCached('example', keyOf(example), inputs, result),
    },
  }
}
