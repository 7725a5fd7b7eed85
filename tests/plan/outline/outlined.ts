import path from 'node:path'
import { outline } from '../../../src/plan/outline/index.ts'
import { read } from '../../../src/read/index.ts'
import { noCache } from '../../../src/support/no-cache.ts'
import { optionsFor, project } from '../../helpers/project.ts'

/** The outline of a project. Markdown files go into `content/` and all others into `src/`. */
export async function outlined(files, overrides = {}) {
  const placed = Object.entries(files).map(([name, text]) => [
    `${name.endsWith('.md') ? 'content' : 'src'}/${name}`,
    text,
  ])
  const folder = project(Object.fromEntries(placed))
  const content = placed.some(([name]) => name.startsWith('content/')) ? path.join(folder, 'content') : undefined
  const options = optionsFor(folder, { content, ...overrides })
  const reading = await read(options, noCache)
  const result = outline(reading, options)
  const components = result.sections.flatMap((section) => section.components)
  const nameOf = (id) => reading.items.find((item) => item.id === id).name
  return {
    ...result,
    reading,
    components,
    pages: components.map(({ url }) => url),
    urlOf: (name) => result.itemUrls[reading.items.find((item) => item.name === name).id],
    namesOn: (url) => components.find((component) => component.url === url).items.map(nameOf),
  }
}
