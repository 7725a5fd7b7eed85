import { check } from '../check/index.ts'
import { analyze } from '../pipeline/analyze.ts'
import { exitStatus } from '../pipeline/report.ts'
import { entryLine, summarize } from '../pipeline/summary.ts'
import { type Call, commonFlags, parseCommandLine } from './flags.ts'
import { openProject } from './project.ts'

type Format = 'library' | 'sassdoc'

export async function printData(call: Call<typeof commonFlags>, format: Format): Promise<number> {
  const { options, log } = await openProject(call)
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
  process.stdout.write(`${JSON.stringify(data, null, 2)}\n`)
  return exitStatus(diagnostics, options.strict)
}

export async function run(args: string[]): Promise<number> {
  const call = parseCommandLine(args, {
    call: 'data [src...]',
    about: 'Prints the library as JSON.',
    flags: {
      format: { choices: ['library', 'sassdoc'], help: 'Ours (default), or the array that `sassdoc --parse` prints' },
      ...commonFlags,
    },
  })
  return call ? printData(call, call.flags.format ?? 'library') : 0
}
