// What the build, a page and a demo's frame must agree on.

/** The name of each demo's iframe. It tells the frame that its page will answer its messages. */
export const FRAME_NAME = 'sassfolio-demo'
export const FRAME_SELECTOR = `iframe[name=${FRAME_NAME}]`
export const FRAME_SANDBOX = 'allow-scripts allow-forms'

/** These enclose the demo's own markup in the body of its frame, which also holds wrappers. The innermost pair counts. */
export const DEMO_START = '<!--demo-->'
export const DEMO_END = '<!--/demo-->'

/** The sources of a Content-Security-Policy that allows the site and the given origins, and no other host. */
export function allowedSources(origins: string[]): string {
  return ["'self'", 'data:', 'blob:', ...origins].join(' ')
}
