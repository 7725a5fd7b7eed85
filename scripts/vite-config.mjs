import { loadComponent, QUERY_LOADERS, textModule } from './loaders.mjs'

// The suffix keeps Vite's own CSS and TypeScript plugins away from the module.
const VIRTUAL = /^\0([\w-]+):(.*)\.text$/

const loaders = {
  name: 'sassfolio-loaders',
  enforce: 'pre',
  async resolveId(id, importer) {
    const [file, query] = id.split('?')
    if (!Object.hasOwn(QUERY_LOADERS, query)) return null
    const resolved = await this.resolve(file, importer)
    return resolved && `\0${query}:${resolved.id}.text`
  },
  load(id) {
    if (id.endsWith('.astro')) return loadComponent(id)
    const [, query, file] = VIRTUAL.exec(id) ?? []
    return QUERY_LOADERS[query]?.(file).then(textModule)
  },
}

/** Vite settings that let the tests import the source as the build does. */
export function viteConfig(settings) {
  return { ...settings, plugins: [loaders, ...(settings.plugins ?? [])] }
}
