import { isSitePath } from '../output/paths.ts'
import { UserError } from '../support/user-error.ts'

/** Where the pages go in an Astro site. */
export interface MountPoint {
  /** Below Astro's output folder, with `/`. */
  folder: string
  /** The URL path, with a slash at each end, and not encoded. */
  root: string
}

const segmentsOf = (urlPath: string): string[] => urlPath.split('/').filter(Boolean)

export function mountPointOf(base: string, prefix: unknown = '/sass'): MountPoint {
  if (typeof prefix !== 'string' || /[?#]/.test(prefix) || !segmentsOf(prefix).every(isSitePath)) {
    const message = `\`prefix\` must be a path in the site, not ${JSON.stringify(prefix)}.`
    throw new UserError({ code: 'invalid-option', message, remedy: "Write it as '/sass' or '/docs/styles'." })
  }
  return {
    folder: segmentsOf(prefix).join('/'),
    root: ['', ...segmentsOf(decodeURI(base)), ...segmentsOf(prefix), ''].join('/'),
  }
}
