import { type DataFormat, readLibrary } from '../api/read-library.ts'
import { type Call, commonFlags, parseCommandLine } from './flags.ts'
import { requestOf, terminalFor } from './project.ts'

export async function printData(call: Call<typeof commonFlags>, format: DataFormat): Promise<number> {
  const { data, status } = await readLibrary({ ...requestOf(call), format }, terminalFor(call))
  process.stdout.write(`${JSON.stringify(data, null, 2)}\n`)
  return status
}

export async function run(args: string[]): Promise<number> {
  const call = parseCommandLine(args, {
    call: 'data [src...]',
    about: 'Prints the library as JSON.',
    flags: {
      format: {
        choices: ['library', 'sassdoc', 'tokens'],
        help: 'Ours (default), the array that `sassdoc --parse` prints, or design tokens',
      },
      ...commonFlags,
    },
  })
  return call ? printData(call, call.flags.format ?? 'library') : 0
}
