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
  /** Gives the function that undoes it. */
  installJinjaCompat(): () => void
}

/**
 * Herman's templates may use Jinja's `map.items()` and slices. Those hide a key such as `params.items`, so they are
 * only for a template that fails without them. If it fails with them too, the first error stands.
 */
function withJinjaFallback(library: Nunjucks, render: () => string): string {
  try {
    return render()
  } catch (error) {
    const uninstall = library.installJinjaCompat()
    try {
      return render()
    } catch {
      throw error
    } finally {
      uninstall()
    }
  }
}

export const nunjucks: Engine = {
  title: 'Nunjucks',
  packageName: 'nunjucks',
  languages: ['njk', 'nunjucks', 'nunj', 'j2'],
  render(library, { text, file }, data, find) {
    const { Environment, Template } = library as Nunjucks
    const loader: Loader = {
      isRelative: (name) => /^\.\.?\//.test(name),
      resolve: (from, name) => path.resolve(path.dirname(from), name),
      getSource(name) {
        const found = find(name, file)
        return found ? { src: found.text, path: found.file } : null
      },
    }
    return withJinjaFallback(library as Nunjucks, () => new Template(text, new Environment(loader), file).render(data))
  },
}
