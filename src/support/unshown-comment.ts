import type { Diagnostic } from '../model/diagnostic.ts'

/** Tells an author that a comment for readers reaches no page. */
export function unshownComment(location: Pick<Diagnostic, 'file' | 'line'>, cause: string, remedy: string): Diagnostic {
  return {
    code: 'unshown-comment',
    severity: 'info',
    message: `No page shows this comment in full: ${cause}.`,
    remedy,
    ...location,
  }
}
