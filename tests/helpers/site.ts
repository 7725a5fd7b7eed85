import path from 'node:path'
import { buildSite } from '../../src/pipeline/build.ts'
import { hrefFrom } from '../../src/support/urls.ts'
import { optionsFor, project } from './project.ts'

/** Builds a project in memory, with its Sass in `src/` and any Markdown in `content/`. */
export async function siteOf(files, overrides = {}) {
  const folder = project(files)
  const hasContent = Object.keys(files).some((name) => name.startsWith('content/'))
  const content = hasContent ? path.join(folder, 'content') : undefined
  const extra = typeof overrides === 'function' ? overrides(folder) : overrides
  const built = await buildSite(optionsFor(folder, { content, playground: false, ...extra }))
  return {
    ...built,
    library: built.site.library,
    diagnostics: built.summary.diagnostics,
    view: (url) => built.site.pages.find((page) => page.url === url).view(hrefFrom(url)),
    text: async (name) => String(await built.files.find((file) => file.path === name).content()),
  }
}
