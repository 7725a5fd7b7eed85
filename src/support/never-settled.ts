import { UserError } from './user-error.ts'

/** When all that is left is a promise that nothing will settle, Node ends with status 0. This makes that an error. */
export function failIfNeverSettled<T>(work: Promise<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    const fail = (): void => {
      const message = 'The work stopped before it was done: it waits for a promise that nothing will settle.'
      const remedy = 'Look for such a promise in your config, annotations and plugins. If there is none, report a bug.'
      reject(new UserError({ code: 'unfinished', message, remedy }))
    }
    process.once('beforeExit', fail)
    work.then(resolve, reject).finally(() => process.off('beforeExit', fail))
  })
}
