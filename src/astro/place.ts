import { isSitePath } from '../output/paths.ts'
import { UserError } from '../support/user-error.ts'

/** Where the pages go in an Astro site. */
export interface Place {
  /** Below Astro's output folder, with `/`. */
  folder: string
  /** The URL path, with a slash at each end, and not encoded. */
  root: string
}

const namesIn = (urlPath: string): string[] => urlPath.split('/').filter(Boolean)

export function placeOf(base: string, prefix: unknown = '/sass'): Place {
  if (typeof prefix !== 'string' || /[?#]/.test(prefix) || !namesIn(prefix).every(isSitePath)) {
    const message = `\`prefix\` must be a path in the site, not ${JSON.stringify(prefix)}.`
    throw new UserError({ code: 'invalid-option', message, remedy: "Write it as '/sass' or '/docs/styles'." })
  }
  return {
    folder: namesIn(prefix).join('/'),
    root: ['', ...namesIn(decodeURI(base)), ...namesIn(prefix), ''].join('/'),
  }
}
