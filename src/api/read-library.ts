import { check } from '../check/index.ts'
import { analyze } from '../pipeline/analyze.ts'
import { exitStatus } from '../pipeline/report.ts'
import { sourceLines, summarize } from '../pipeline/summary.ts'
import { formatCount } from '../support/plural.ts'
import { UserError } from '../support/user-error.ts'
import { toDesignTokens } from '../tokens/design-tokens.ts'
import { findTokens } from '../tokens/foundations.ts'
import { type OpenLog, openProject } from './project.ts'
import type { ProjectOptions } from './types.ts'

export type DataFormat = 'library' | 'sassdoc' | 'tokens'

export async function readLibrary(
  { format = 'library', ...request }: ProjectOptions & { format?: DataFormat },
  openLog?: OpenLog,
): Promise<{ data: object; status: 0 | 1 }> {
  if (!['library', 'sassdoc', 'tokens'].includes(format)) {
    const message = `\`format\` must be \`library\`, \`sassdoc\` or \`tokens\`, not ${JSON.stringify(format)}.`
    throw new UserError({ code: 'wrong-option', message }, 2)
  }
  const { options, log } = await openProject(request, openLog)
  const { reading, evaluation, outline, found, library } = await analyze(options)
  const summary = summarize(
    { reading, evaluation, options, library },
    check(reading, evaluation, options, outline, found),
  )
  const { diagnostics } = summary
  let data: object = { ...library, diagnostics }
  if (format === 'sassdoc') data = await (await import('../read/sassdoc-format.ts')).toSassdocData(reading, options)
  if (format === 'tokens') {
    const { document, count, leftOut } = toDesignTokens(findTokens(library, reading, evaluation))
    log.note(`${formatCount(count, 'token')}, without ${formatCount(leftOut, 'value')} that the format cannot hold.`)
    data = document
  }
  for (const line of sourceLines(summary)) log.note(line)
  log.diagnostics(diagnostics, reading.root)
  return { data, status: exitStatus(diagnostics, options.strict) }
}
