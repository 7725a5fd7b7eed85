import type { Options } from '../model/options.ts'
import { createTemporaryFolder, type TemporaryFolder } from '../support/temporary-folder.ts'
import { UserError } from '../support/user-error.ts'
import { chooseSass, hasCallbacks } from './choose.ts'
import type { Job, Outcome } from './job.ts'
import type { JobRunner } from './runner.ts'
import { createThreadedRunner } from './thread.ts'

/** One long-lived Sass. */
export interface Compiler extends JobRunner {
  /** `sass-embedded 1.109.0` */
  name: string
}

const TEMPORARY_REMEDY = 'Free some space there, or set TMPDIR to a folder that can be written.'

export function openCompiler(options: Options): Compiler {
  const sass = chooseSass(options) ?? throwUnavailable('Neither sass nor sass-embedded is installed.')
  const temporary = temporaryFolder()
  const folder = temporary.path
  // Functions cannot cross to another thread.
  const runner = hasCallbacks(options)
    ? import('./runner.ts').then(({ createJobRunner }) => createJobRunner(sass, folder, options))
    : Promise.resolve(createThreadedRunner(sass, folder))
  // A runner that fails to open says so when it is first asked to run.
  runner.catch(() => {})
  let isClosed = false

  async function run(job: Job): Promise<Outcome> {
    try {
      return await (await runner).run(job)
    } catch (error) {
      if (isClosed) throw new Error('The compiler is closed.')
      const { message } = error as Error
      const remedy = message.includes(folder) || /^E[A-Z]+:/.test(message) ? TEMPORARY_REMEDY : undefined
      return throwUnavailable(`${sass.name} ${sass.version} could not run: ${message.split('\n')[0]}`, remedy)
    }
  }

  return {
    name: `${sass.name} ${sass.version}`,
    run,
    async close() {
      isClosed = true
      await (await runner.catch(() => undefined))?.close()
      await temporary.remove()
    },
  }
}

function temporaryFolder(): TemporaryFolder {
  try {
    return createTemporaryFolder('sass')
  } catch (error) {
    return throwUnavailable(`Sass needs a temporary folder: ${(error as Error).message}`, TEMPORARY_REMEDY)
  }
}

function throwUnavailable(message: string, remedy = 'Install Sass again: `npm install --save-dev sass@1`.'): never {
  throw new UserError({ code: 'sass-unavailable', message, remedy })
}
