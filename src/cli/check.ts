import { check } from '../api/check.ts'
import { exitStatus, fails, hasColor } from '../pipeline/report.ts'
import { githubReport } from './check-formats/github.ts'
import { textReport } from './check-formats/text.ts'
import { commonFlags, parseCommandLine, usageError } from './flags.ts'
import { requestOf, terminalFor } from './project.ts'

function percentOf(flag: string | undefined): number | undefined {
  if (flag === undefined) return undefined
  const percent = Number.parseFloat(flag)
  if (/^\d+(?:\.\d+)?%?$/.test(flag) && percent <= 100) return percent
  throw usageError(`--min-coverage takes a percentage from 0 to 100, not "${flag}".`, 'Write --min-coverage 80.')
}

export async function run(args: string[]): Promise<number> {
  const call = parseCommandLine(args, {
    call: 'check [src...]',
    about: 'Reports where the docs and the code disagree.',
    flags: {
      format: { choices: ['text', 'json', 'github'], help: 'For people (default), programs or GitHub Actions' },
      'min-coverage': { value: 'N', help: 'Fail if less than N percent of the public items have a description' },
      verbose: { help: 'List every note and every component' },
      ...commonFlags,
    },
  })
  if (!call) return 0
  const { format = 'text', verbose = false, quiet } = call.flags
  const minCoverage = percentOf(call.flags['min-coverage'])
  const request = requestOf(call, minCoverage === undefined ? {} : { check: { minCoverage } })
  const { result, root, options, log } = await check(request, terminalFor(call))
  const failing = result.diagnostics.filter((diagnostic) => fails(diagnostic, options.strict))

  if (format === 'json') process.stdout.write(`${JSON.stringify(result, null, 2)}\n`)
  else if (format === 'github') {
    process.stdout.write(githubReport(result, root, process.cwd(), quiet ? failing : result.diagnostics))
  } else if (quiet) log.diagnostics(failing, root)
  else process.stdout.write(textReport(result, { root, color: hasColor(process.stdout) }, verbose))
  return exitStatus(failing, options.strict)
}
