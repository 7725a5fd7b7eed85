import { analyze } from '../../../src/pipeline/analyze.ts'
import { optionsFor, project } from '../../helpers/project.ts'

export const LIBRARY = {
  'package.json': '{ "name": "kit" }',
  'src/_index.scss': '@use "parts/card"; @use "parts/tag"; @use "parts/grid";',
  'src/parts/_card.scss': `.card { border: 1px solid; padding: 1em } .card__title { font-weight: bold }
    .card--flat { border: 0 } .card--wide { font-size: 2em } .card.is-on { color: red }`,
  'src/parts/_tag.scss': '.tag { background: silver; padding: 2px } .tag--red { color: red } .tag.is-on { color: red }',
  'src/parts/_grid.scss': '.row { display: flex } .column { flex: 1 }',
}

export const tag = (text) => `<b class="tag">${text}</b>`
/** What is found in the library with these further files. `options` may be a function of the project's folder. */
export async function found(files, options = {}) {
  const folder = project({ ...LIBRARY, ...files })
  const overrides = typeof options === 'function' ? options(folder) : options
  const { byPage, diagnostics } = (await analyze(optionsFor(folder, overrides))).found
  const on = (name) => Object.entries(byPage).find(([url]) => url.endsWith(`${name}.html`))?.[1] ?? []
  const textsOn = (name) => on(name).map(({ html }) => html.replace(/<[^>]*>|\s/g, ''))
  return { on, textsOn, diagnostics }
}
