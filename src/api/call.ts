import { isMapping } from '../config/schema-parts.ts'
import { diagnosticOf } from '../pipeline/report.ts'
import { UserError } from '../support/user-error.ts'

/** Gives a script the very data that a command would print, and makes whatever stops its call a `SassfolioError`. */
export async function callFromScript<T>(options: unknown, work: () => Promise<T>): Promise<T> {
  if (!isMapping(options)) {
    const message = 'The argument must be an object of options.'
    throw new UserError({ code: 'wrong-option', message, remedy: "Write it as { src: 'scss' }." }, 2)
  }
  try {
    return JSON.parse(JSON.stringify(await work()))
  } catch (error) {
    throw error instanceof UserError ? error : Object.assign(new UserError(diagnosticOf(error)), { cause: error })
  }
}
