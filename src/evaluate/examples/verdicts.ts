import type { Task } from '../../compiler/job.ts'
import { programPath } from '../../sass/resolve.ts'
import type { LoadedLibrary } from '../loaded-library.ts'
import type { Session } from '../session.ts'
import { compileAlone, compileTogether, type Verdict } from './batch.ts'
import { type ExampleProgram, exampleProgram, type Sample } from './program.ts'
import { mustBeAlone, secondTry } from './rules.ts'

type Kept = Omit<Verdict, 'inputs'>

/** The verdict on each sample. */
export async function judgeSamples(samples: Sample[], library: LoadedLibrary, session: Session): Promise<Kept[]> {
  const verdicts = await judgeOnce(samples, library, session)
  const retries = samples.flatMap((sample, index) => {
    const retry = secondTry(sample, verdicts[index]?.error ?? '')
    return retry ? [{ index, retry }] : []
  })
  if (retries.length === 0) return verdicts
  const better = await judgeSamples(
    retries.map(({ retry }) => retry),
    library,
    session,
  )
  for (const [at, { index }] of retries.entries()) verdicts[index] = better[at] ?? {}
  return verdicts
}

async function judgeOnce(samples: Sample[], library: LoadedLibrary, session: Session): Promise<Kept[]> {
  const reductions = await library.reductions()
  const isLibrary = (url: string): boolean =>
    (session.resolve(url, false, programPath(session.searchPaths)) ?? '') in session.files
  const verdicts: Kept[] = []
  const batches = new Map<string, Map<ExampleProgram, (verdict: Verdict) => void>>()
  const work: Promise<void>[] = []

  for (const [index, sample] of samples.entries()) {
    const example = exampleProgram(sample, isLibrary)
    const task: Task = { program: JSON.stringify(example), syntax: sample.syntax, purpose: 'examples', ...reductions }
    const known = session.recall<Kept>('example', task)
    const keep = ({ inputs, ...verdict }: Verdict): void => {
      verdicts[index] = verdict
      session.remember('example', task, inputs, verdict)
    }
    if (known) verdicts[index] = known
    else if (mustBeAlone(sample, example)) work.push(compileAlone(example, sample.syntax, library, session).then(keep))
    else batches.set(example.header, (batches.get(example.header) ?? new Map()).set(example, keep))
  }
  for (const batch of batches.values()) {
    const together = compileTogether([...batch.keys()], library, session)
    work.push(together.then((all) => all.forEach((verdict, example) => void batch.get(example)?.(verdict))))
  }
  await Promise.all(work)
  return verdicts
}
