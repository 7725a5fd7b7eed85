import { parseArgs } from 'node:util'
import { didYouMean } from '../support/nearest.ts'
import { UserError } from '../support/user-error.ts'

export interface Flag {
  help: string
  /** What the help calls its value. A flag with neither this nor `choices` is a switch. */
  value?: string
  choices?: readonly string[]
  short?: string
  multiple?: true
  /** Taken, but left out of the help. */
  hidden?: true
}

export interface Usage<F extends Record<string, Flag>> {
  /** What follows `sassfolio`: `build [src...]`. */
  call: string
  about: string
  flags: F
}

type ValueOf<F> = F extends { choices: readonly (infer Choice)[] }
  ? Choice
  : F extends { multiple: true }
    ? string[]
    : F extends { value: string }
      ? string
      : boolean

export interface Call<F> {
  /** The arguments that are not flags. */
  src: string[]
  flags: { [Name in keyof F]?: ValueOf<F[Name]> }
}

/** The flags of every command that reads Sass. */
export const commonFlags = {
  config: { short: 'c', value: 'FILE', help: 'The config file' },
  entry: {
    value: 'FILE',
    multiple: true,
    help: 'A Sass file to compile; may be repeated (default: found in the source)',
  },
  'load-path': { short: 'I', value: 'DIR', multiple: true, help: 'Another folder to load Sass from; may be repeated' },
  content: { value: 'DIR', help: 'The folder of Markdown (default: content, if there is one)' },
  private: { help: 'Show private members too' },
  strict: { help: 'Fail on warnings' },
  'no-cache': { help: 'Neither read nor write the cache' },
  quiet: { short: 'q', help: 'Print only what fails the command' },
} as const satisfies Record<string, Flag>

export const pollFlag = { help: 'Look for changes by polling, on a mount that sends no events' } as const

export function usageError(message: string, remedy?: string): UserError {
  return new UserError({ code: 'wrong-call', message, remedy }, 2)
}

/** Two columns, as help texts have them. */
export function helpTable(rows: [string, string][]): string {
  const width = Math.max(...rows.map(([name]) => name.length))
  return rows.map(([name, help]) => `  ${name.padEnd(width)}  ${help}\n`).join('')
}

const placeholder = (flag: Flag): string | undefined => flag.choices?.join('|') ?? flag.value

function helpText({ call, about, flags }: Usage<Record<string, Flag>>): string {
  const rows = Object.entries<Flag>({ ...flags, help: { short: 'h', help: 'Show this help' } })
    .filter(([, flag]) => !flag.hidden)
    .map(([name, flag]): [string, string] => [
      `${flag.short ? `-${flag.short},` : '   '} --${name} ${placeholder(flag) ?? ''}`.trimEnd(),
      flag.help,
    ])
  return `Usage: sassfolio ${call} [options]\n\n${about}\n\nOptions:\n${helpTable(rows)}`
}

function checkValue(written: string, flag: Flag, value: string | undefined, inline: boolean | undefined): void {
  const wanted = placeholder(flag)
  if (!wanted) {
    if (value !== undefined) throw usageError(`${written} takes no value.`, `Write ${written} alone.`)
  } else if (!value || (!inline && /^-\D/.test(value))) {
    throw usageError(`${written} needs a value.`, `Write ${written} ${wanted}.`)
  } else if (flag.choices && !flag.choices.includes(value)) {
    throw usageError(`${written} takes ${flag.choices.join(' or ')}, not "${value}".`, didYouMean(value, flag.choices))
  }
}

/** Reads a command's arguments. For `--help` it prints the help and gives nothing. */
export function parseCommandLine<const F extends Record<string, Flag>>(
  args: string[],
  usage: Usage<F>,
): Call<F> | undefined {
  const flags = new Map(Object.entries(usage.flags))
  const options = Object.fromEntries(
    [...flags].map(([name, flag]) => {
      const type = placeholder(flag) ? ('string' as const) : ('boolean' as const)
      return [name, { type, multiple: flag.multiple ?? false, ...(flag.short && { short: flag.short }) }]
    }),
  )
  const { values, positionals, tokens } = parseArgs({ args, options, strict: false, tokens: true })
  if (values.help || values.h) {
    process.stdout.write(helpText(usage))
    return undefined
  }
  for (const token of tokens) {
    if (token.kind !== 'option') continue
    const flag = flags.get(token.name)
    if (!flag) {
      const command = `sassfolio ${usage.call.split(' ')[0]}`
      const known = [...flags.keys()].map((name) => `--${name}`)
      const remedy = didYouMean(token.rawName, known) ?? `\`${command} --help\` lists them.`
      throw usageError(`\`${command}\` has no option ${token.rawName}.`, remedy)
    }
    checkValue(token.rawName, flag, token.value, token.inlineValue)
  }
  return { src: positionals, flags: values as Call<F>['flags'] }
}
