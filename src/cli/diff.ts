import { diff } from '../api/diff.ts'
import { exitStatus, hasColor } from '../pipeline/report.ts'
import { githubReport } from './diff-formats/github.ts'
import { markdownReport } from './diff-formats/markdown.ts'
import { textReport } from './diff-formats/text.ts'
import { commonFlags, parseCommandLine, usageError } from './flags.ts'
import { requestOf, terminalFor } from './project.ts'

const SIDES = 'A side is a folder, a git ref, npm:name@version or a saved library.json.'

const usage = {
  call: 'diff OLD [NEW]',
  about: `Reports what an upgrade changes, and what it will break.\n${SIDES} NEW defaults to the working tree.`,
  flags: {
    format: {
      choices: ['text', 'json', 'markdown', 'github'],
      help: 'For people (default), programs, release notes or GitHub Actions',
    },
    usage: { value: 'DIR', multiple: true, help: 'List the lines of your own Sass that the upgrade affects' },
    'check-version': { help: "Fail if the new side's version is too low for the changes" },
    verbose: { help: 'List every change' },
    src: { value: 'DIR', multiple: true, help: 'The folder of Sass inside each side (default: found there)' },
    entry: { ...commonFlags.entry, help: 'The Sass file to compile in each side (default: found there)' },
    'load-path': commonFlags['load-path'],
    config: commonFlags.config,
    strict: { help: 'Fail if a side does not compile' },
    quiet: { ...commonFlags.quiet, help: 'Print no notes or warnings' },
    'no-cache': { hidden: true, help: 'Without effect: a diff uses no cache' },
  },
} as const

export async function run(args: string[]): Promise<number> {
  const call = parseCommandLine(args, usage)
  if (!call) return 0
  const [from, to, ...more] = call.src
  if (!from || more.length > 0) {
    throw usageError('`sassfolio diff` takes one or two sides.', `${SIDES} Write, say, \`sassfolio diff v1.2.0\`.`)
  }
  const { format = 'text', verbose = false, src = [], usage: folders, 'check-version': checkVersion } = call.flags
  const request = { ...requestOf({ ...call, src }), from, to, usage: folders, checkVersion }
  const { result, root, options, log } = await diff(request, terminalFor(call))

  const reports = {
    text: () => textReport(result, { color: hasColor(process.stdout), verbose }),
    json: () => `${JSON.stringify(result, null, 2)}\n`,
    markdown: () => markdownReport(result, verbose),
    github: () => githubReport(result, root, process.cwd()),
  }
  process.stdout.write(reports[format]())
  log.diagnostics(result.diagnostics)
  const { passes = true, message = '', needed } = result.versionCheck ?? {}
  if (passes) return exitStatus(result.diagnostics, options.strict)
  log.diagnostics([
    { code: 'version-too-low', severity: 'error', message, remedy: `Set "version" to ${needed} in package.json.` },
  ])
  return 1
}
