import type { Engine, Template } from './engine.ts'

type Render = (data: unknown, options?: object) => string

interface Handlebars {
  create(): Handlebars
  compile(text: string, options: { compat: boolean }): Render
  registerPartial(name: string, partial: Render): void
}

/** `{{> name}}`, `{{#> name}}` or `{{> "a name"}}`. Handlebars has no loader, so partials are registered beforehand. */
const PARTIAL = /\{\{~?#?>\s*(?:"([^"]+)"|'([^']+)'|([^\s}~()]+))/g

export const handlebars: Engine = {
  title: 'Handlebars',
  packageName: 'handlebars',
  languages: ['hbs', 'handlebars', 'mustache'],
  render(library, template, data, find) {
    const instance = (library as Handlebars).create()
    const seen = new Set<string>()

    function compile({ text, file }: Template): Render {
      for (const [, double, single, bare] of text.matchAll(PARTIAL)) {
        const name = double ?? single ?? bare ?? ''
        const partial = seen.has(name) ? undefined : find(name, file)
        seen.add(name)
        if (!partial) continue
        const render = compile(partial)
        const withOwnData = (given: unknown): unknown =>
          typeof given === 'object' ? { ...partial.data, ...given } : given
        instance.registerPartial(name, (given, options) => render(withOwnData(given), options))
      }
      return instance.compile(text, { compat: file.endsWith('.mustache') })
    }

    return compile(template)(data)
  },
}
