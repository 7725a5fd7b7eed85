import path from 'node:path'
import type { Engine } from './engine.ts'

interface Loader {
  isRelative(name: string): boolean
  resolve(from: string, name: string): string
  getSource(name: string): { src: string; path: string } | null
}

interface Nunjucks {
  Environment: new (loader: Loader) => object
  Template: new (text: string, environment: object, file: string) => { render(data: object): string }
}

export const nunjucks: Engine = {
  title: 'Nunjucks',
  packageName: 'nunjucks',
  languages: ['njk', 'nunjucks', 'nunj', 'j2'],
  render(library, { text, file }, data, find) {
    const { Environment, Template } = library as Nunjucks
    const environment = new Environment({
      isRelative: (name) => /^\.\.?\//.test(name),
      resolve: (from, name) => path.resolve(path.dirname(from), name),
      getSource(name) {
        const found = find(name, file)
        return found ? { src: found.text, path: found.file } : null
      },
    })
    return new Template(text, environment, file).render(data)
  },
}
