import { check } from '../check/index.ts'
import type { Library } from '../model/library.ts'
import { analyze } from '../pipeline/analyze.ts'
import { exitStatus } from '../pipeline/report.ts'
import { entryLine, summarize } from '../pipeline/summary.ts'
import { UserError } from '../support/user-error.ts'
import { type OpenLog, openProject } from './project.ts'
import type { ProjectOptions } from './types.ts'

export type DataFormat = 'library' | 'sassdoc'

export async function readLibrary(
  { format = 'library', ...request }: ProjectOptions & { format?: DataFormat },
  openLog?: OpenLog,
): Promise<{ data: Library | unknown[]; status: 0 | 1 }> {
  if (format !== 'library' && format !== 'sassdoc') {
    const message = `\`format\` must be \`library\` or \`sassdoc\`, not ${JSON.stringify(format)}.`
    throw new UserError({ code: 'wrong-option', message }, 2)
  }
  const { options, log } = await openProject(request, openLog)
  const { reading, evaluation, outline, library } = await analyze(options)
  const summary = summarize(reading.root, library, check(reading, evaluation, options, outline))
  const { diagnostics } = summary
  const data =
    format === 'library'
      ? { ...library, diagnostics }
      : await (await import('../read/sassdoc-format.ts')).toSassdocData(reading, options)
  const entry = entryLine(summary)
  if (entry) log.note(entry)
  log.diagnostics(diagnostics, reading.root)
  return { data, status: exitStatus(diagnostics, options.strict) }
}
