const FRONT_MATTER = /^---[ \t]*\n(?:([\s\S]*?)\n)?---/
const UNPUBLISHED = /^(?:(?:hidden|draft|private): *true|published: *false)\b/m

/**
 * Splits off the front matter that other site generators read. It is often no valid YAML before their templates have
 * run, so only its plainest lines are read. `body` keeps the file's line numbers.
 */
export function splitFrontMatter(text: string): { body: string; title?: string; hidden: boolean } {
  const [whole = '', fields = ''] = FRONT_MATTER.exec(text) ?? []
  return {
    body: whole.replace(/[^\n]/g, '') + text.slice(whole.length),
    title: /^title: *(["']?)(.+?)\1 *$/m.exec(fields)?.[2],
    hidden: UNPUBLISHED.test(fields),
  }
}
