import type { Item, Reach } from '../model/item.ts'
import type { Options } from '../model/options.ts'
import type { Code, Link } from '../model/page.ts'
import type { Reading, SourceFile } from '../model/reading.ts'
import { defaultNamespace } from '../support/names.ts'
import { encodeUrl } from '../support/urls.ts'
import type { PageContext, SiteContext } from './context.ts'
import type { Highlight } from './highlight/index.ts'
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

function sourceOf({ text, syntax }: SourceFile, { line, endLine }: Item): [text: string, language: string] {
  const lines = text.split('\n', endLine).slice(line - 1)
  return [clipped(lines.join('\n')), syntax === 'indented' ? 'sass' : 'scss']
}

export function sourceCode({ site, snippets }: PageContext, item: Item): Code | undefined {
  const file = site.files.get(item.file)
  return file && snippets.code(...sourceOf(file, item))
}

/** The members' source is most of a site's code. It needs no compile, so Shiki can start on it while Sass works. */
export function highlightSources({ files, items }: Reading, { access }: Options, highlight: Highlight): void {
  const byPath = new Map(files.map((file) => [file.path, file]))
  for (const item of items.filter((each) => each.kind !== 'variable' && access.includes(each.access))) {
    const file = byPath.get(item.file)
    // The page that shows it reports a failure.
    if (file) highlight(...sourceOf(file, item)).catch(() => {})
  }
}

/** The `@use` or `@import` line. */
export function loadRule({ rule, url, namespace }: Reach): string {
  const alias = rule === 'use' && namespace && namespace !== defaultNamespace(url) ? ` as ${namespace}` : ''
  return `@${rule} ${JSON.stringify(url)}${alias};`
}

export function loadLine({ snippets }: PageContext, reach: Reach | undefined): Code | undefined {
  return reach && snippets.code(loadRule(reach), 'scss')
}
