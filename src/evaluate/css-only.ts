import type { Compiler } from '../compiler/index.ts'
import type { Task } from '../compiler/job.ts'
import type { Evaluation, Stylesheet } from '../model/evaluation.ts'
import type { Options } from '../model/options.ts'
import type { Reading } from '../model/reading.ts'
import { noCache } from '../support/no-cache.ts'
import { openSession } from './session.ts'
import { openWorkspace, registerEntry } from './workspace.ts'

/**
 * The earlier stylesheet with the CSS that its program gives now, and nothing else brought up to date. It has no source
 * map or values to wait for. Gives nothing where the compile fails: a whole evaluation will say why.
 */
export async function compileCssOnly(
  reading: Reading,
  { stylesheet, library }: Evaluation,
  options: Options,
  compiler: Compiler,
): Promise<Stylesheet | undefined> {
  if (!stylesheet) return undefined
  const workspace = openWorkspace(reading, options)
  registerEntry(workspace, library.entry?.file, stylesheet.loads)
  const session = openSession(workspace, compiler, noCache)
  const task: Task = { program: stylesheet.program, purpose: 'css' }
  const outcome = await session.compile(task)
  return outcome.failure ? undefined : { ...stylesheet, css: outcome.css }
}
