import { existsSync } from 'node:fs'
import { version } from '../../package.json'
import { terminalLog } from '../pipeline/log.ts'
import { diagnosticOf } from '../pipeline/report.ts'
import { didYouMean } from '../support/nearest.ts'
import { failIfNeverSettled } from '../support/never-settled.ts'
import { UserError } from '../support/user-error.ts'
import { commands } from './commands.ts'
import { helpTable, usageError } from './flags.ts'

function overview(): string {
  const rows = Object.entries(commands).map(([name, { summary }]): [string, string] => [name, summary])
  return `Usage: sassfolio <command> [src...] [options]

Turns a folder of Sass into a searchable documentation site with live examples.

Commands:
${helpTable(rows)}
\`src\` is a folder, file or glob, or \`-\` for standard input. \`sassfolio SRC\` is short for \`sassfolio build SRC\`.
\`sassfolio <command> --help\` lists a command's options, and \`sassfolio --version\` prints the version.
`
}

function print(text: string): number {
  process.stdout.write(text)
  return 0
}

async function runCommand(args: string[]): Promise<number> {
  const [first, ...rest] = args
  if (first === undefined) {
    process.stderr.write(overview())
    return 2
  }
  if (first === 'help' && rest[0]) return runCommand([rest[0], '--help'])
  if (['help', '--help', '-h'].includes(first)) return print(overview())
  if (args.includes('--version') || first === '-V' || args.join() === '-v') return print(`${version}\n`)

  const command = Object.hasOwn(commands, first) ? commands[first] : undefined
  if (command) return (await command.load()).run(rest)
  if (/^\w+$/.test(first) && !existsSync(first)) {
    const remedy = didYouMean(first, Object.keys(commands)) ?? '`sassfolio --help` lists the commands.'
    throw usageError(`There is no command or folder named "${first}".`, remedy)
  }
  // SassDoc has no commands, and is called with the source alone.
  return runCommand(['build', ...args])
}

/** Runs the command line and gives its exit status. */
export async function dispatch(args: string[]): Promise<number> {
  try {
    return await failIfNeverSettled(runCommand(args))
  } catch (error) {
    terminalLog().diagnostics([diagnosticOf(error)])
    return error instanceof UserError ? error.status : 1
  }
}
