import type { LoadedLibrary } from '../loaded-library.ts'
import { programPath } from '../resolve.ts'
import type { Task } from '../sass/job.ts'
import type { Session } from '../session.ts'
import { scan } from '../statements.ts'
import { compileAlone, compileTogether, type Verdict } from './batch.ts'
import { type ExampleProgram, exampleProgram, NEEDS_RULE, type Sample } from './program.ts'

type Kept = Omit<Verdict, 'inputs'>

/** The verdict on each sample. One that fails for want of a rule around it, or for the prelude's sake, gets another try. */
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

function secondTry(sample: Sample, error: string): Sample | undefined {
  if (!sample.inRule && NEEDS_RULE.test(error)) return { ...sample, inRule: true }
  if (sample.scope.prelude && error.includes('already loaded'))
    return { ...sample, scope: { ...sample.scope, prelude: undefined } }
  return undefined
}

async function judgeOnce(samples: Sample[], library: LoadedLibrary, session: Session): Promise<Kept[]> {
  const reductions = await library.reductions()
  const isLibrary = (url: string): boolean =>
    (session.resolve(url, false, programPath(session.places)) ?? '') in session.files
  const verdicts: Kept[] = []
  const batches = new Map<string, Map<ExampleProgram, (verdict: Verdict) => void>>()
  const work: Promise<void>[] = []

  for (const [index, sample] of samples.entries()) {
    const example = exampleProgram(sample, isLibrary)
    const task: Task = { program: JSON.stringify(example), syntax: sample.syntax, purpose: 'examples', ...reductions }
    const known = session.recall<Kept>('example', task)
    const keep = ({ inputs, ...verdict }: Verdict): void => {
      verdicts[index] = verdict
      if (!verdict.timedOut) session.remember('example', task, inputs, verdict)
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

/** What could reach another example in a way that the batch cannot watch for, or means otherwise inside a block. */
function mustBeAlone({ syntax }: Sample, { body }: ExampleProgram): boolean {
  if (
    syntax === 'indented' ||
    /!global|load-css|@(extend|import|mixin|function|while|charset)\b|\.\$[\w-]+\s*:/.test(body)
  )
    return true
  const { statements, balanced } = scan(body, syntax)
  let isGlobalScope = true
  return (
    !balanced ||
    statements.some(({ start, depth }) => {
      if (depth === 0) isGlobalScope = /^(\$|@(if|else|each|for)\b)/.test(body.slice(start, start + 6))
      return isGlobalScope && body[start] === '$' && !body.startsWith('$sassfolio-result', start)
    })
  )
}
