import { syntaxOf } from '../sass/syntax.ts'
import { type Instrumented, type InstrumentOptions, instrument } from './instrument.ts'
import { type Job, REPORT_PATH } from './job.ts'
import type { SourceTree } from './sources.ts'

/** Nothing for a file that is served empty. */
function treatmentOf(path: string, job: Job): InstrumentOptions | undefined {
  if (job.muted?.includes(path)) return undefined
  const own = job.purpose !== 'css' && path in job.files ? 'declared' : []
  return {
    variables: job.purpose === 'examples' ? 'reassigned' : own,
    marksOutput: job.purpose === 'stylesheet',
    dropped: job.dropped?.[path] ?? [],
    dropsRules: job.withoutRules?.includes(path),
    presets: job.presets?.[path],
  }
}

/** Covers all that `serve` goes by. */
export function writtenDigest(path: string, job: Job, tree: SourceTree): string {
  const treatment = treatmentOf(path, job)
  return treatment ? `${Object.values(treatment).join(' ')} ${tree.digest(path)}` : ''
}

/** The text that Sass is given for a file. */
export function serve(path: string, job: Job, tree: SourceTree): Instrumented {
  const treatment = treatmentOf(path, job)
  const source = (treatment && tree.read(path)) ?? ''
  if (treatment && path !== REPORT_PATH && !/\.css$/i.test(path))
    return instrument(path, source, syntaxOf(path), treatment, tree.parse(path))
  return { text: source, loads: [], origin: (offset) => offset, isAdded: () => false }
}
