import { read } from '../../src/read/index.ts'
import { noCache } from '../../src/support/no-cache.ts'
import { optionsFor, project } from '../helpers/project.ts'

/** Reads a project that has `files` in `src/`. Text alone is the file `_index.scss`. */
export async function readLibrary(files, overrides = {}) {
  const named = typeof files === 'string' ? { '_index.scss': files } : files
  const folder = project(Object.fromEntries(Object.entries(named).map(([name, text]) => [`src/${name}`, text])))
  const options = optionsFor(folder, typeof overrides === 'function' ? overrides(folder) : overrides)
  const reading = await read(options, noCache)
  const item = (name) => reading.items.find((candidate) => candidate.name === name)
  return { ...reading, reading, options, item, names: reading.items.map(({ name }) => name) }
}
