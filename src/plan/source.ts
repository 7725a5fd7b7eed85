import type { Item, Reach } from '../model/item.ts'
import type { Code, Link } from '../model/page.ts'
import { defaultNamespace } from '../support/names.ts'
import { encodeUrl } from '../support/urls.ts'
import type { PageContext, SiteContext } from './context.ts'
import { clipped } from './paging/clip.ts'
import { repositoryUrl } from './repository.ts'

function sourceFolderUrl({ options, reading }: SiteContext): string | undefined {
  return options.sourceUrl ? options.sourceUrl.replace(/\/$/, '') : repositoryUrl(reading, reading.root)
}

/** `file:line`, linked to the repository where one is known. */
export function sourceLink(site: SiteContext, file: string, line: number): Link {
  const folder = sourceFolderUrl(site)
  const href = folder && /^https?:/i.test(folder) ? `${folder}/${encodeUrl(file)}#L${line}` : undefined
  return { text: `${file}:${line}`, href }
}

export function sourceCode({ site, snippets }: PageContext, { file, line, endLine }: Item): Code | undefined {
  const source = site.files.get(file)
  const lines = source?.text.split('\n', endLine).slice(line - 1)
  return lines && snippets.code(clipped(lines.join('\n')), source?.syntax === 'indented' ? 'sass' : 'scss')
}

/** The `@use` or `@import` line. */
export function loadRule({ rule, url, namespace }: Reach): string {
  const alias = rule === 'use' && namespace && namespace !== defaultNamespace(url) ? ` as ${namespace}` : ''
  return `@${rule} ${JSON.stringify(url)}${alias};`
}

export function loadLine({ snippets }: PageContext, reach: Reach | undefined): Code | undefined {
  return reach && snippets.code(loadRule(reach), 'scss')
}
