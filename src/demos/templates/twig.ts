import path from 'node:path'
import type { Engine, Template } from './engine.ts'

interface TwigTemplate {
  render(data: object): unknown
}

type Loader = (location: string | null, settings: { path?: string; parser?: string }) => unknown

interface Twig {
  factory(): Twig
  twig(settings: { data: string; path: string; rethrow: boolean }): TwigTemplate
  extend(extension: (core: { Templates: { registerLoader(name: string, loader: Loader): void } }) => void): void
  extendFilter(name: string, filter: (value: unknown) => unknown): void
  extendFunction(name: string, call: () => unknown): void
}

/** What a CMS adds to Twig to translate text and to load assets. Neither changes a demo's markup. */
const UNCHANGING_FILTERS = ['t', 'trans', 'render', 'without']
const SILENT_FUNCTIONS = ['attach_library']

export const twig: Engine = {
  title: 'Twig',
  packageName: 'twig',
  languages: ['twig'],
  render(library, template, data, find) {
    // An instance of its own keeps these extensions from the user's other code.
    const instance = (library as Twig).factory()
    const opened: string[] = []
    // Twig's `source()` writes its failure into the markup.
    let missingSource: Error | undefined
    const compile = ({ text, file }: Template): TwigTemplate => {
      opened.unshift(file)
      return instance.twig({ data: text, path: file, rethrow: true })
    }
    // Twig has already joined the name to the folder of the template that wrote it.
    const nameIn = (from: string, location: string): string =>
      path.isAbsolute(location) ? path.relative(path.dirname(from), location) : location
    const load: Loader = (location, settings) => {
      const wanted = location ?? settings.path ?? ''
      for (const from of opened) {
        const found = find(nameIn(from, wanted), from)
        if (found) return settings.parser === 'source' ? found.text : compile(found)
      }
      // `ignore missing` goes by this code.
      const error = Object.assign(new Error(`template not found: ${nameIn(opened[0] ?? '', wanted)}`), {
        code: 'ENOENT',
      })
      if (settings.parser === 'source') missingSource = error
      throw error
    }
    instance.extend(({ Templates }) => Templates.registerLoader('fs', load))
    for (const name of UNCHANGING_FILTERS) instance.extendFilter(name, (value) => value)
    for (const name of SILENT_FUNCTIONS) instance.extendFunction(name, () => '')
    const html = String(compile(template).render(data))
    if (missingSource) throw missingSource
    return html
  },
}
