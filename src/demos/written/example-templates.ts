import path from 'node:path'
import type { Diagnostic } from '../../model/diagnostic.ts'
import type { Example, Item } from '../../model/item.ts'
import type { Options } from '../../model/options.ts'
import { loadText } from '../../read/load-text.ts'
import { memoize } from '../../support/memoize.ts'
import { statsOf, storedPath } from '../../support/paths.ts'
import { readData } from '../templates/data.ts'
import type { Engine, Template } from '../templates/engine.ts'
import { engineFor, engineForFile, locateEngine } from '../templates/engines.ts'
import { handlebars } from '../templates/handlebars.ts'
import { renderTemplate, type TemplateHost } from '../templates/index.ts'
import { nunjucks } from '../templates/nunjucks.ts'
import { twig } from '../templates/twig.ts'
import { MODIFIER_PLACEHOLDER } from './kss-placeholder.ts'
import type { KssSections } from './kss-sections.ts'

/** Renders the examples of comments that are written in a template language. */
export class ExampleTemplates {
  readonly diagnostics: Diagnostic[] = []
  readonly inputs: string[] = []
  private readonly host: TemplateHost

  constructor(
    private readonly root: string,
    private readonly sections: KssSections,
    private readonly options: Options,
  ) {
    this.host = {
      options,
      severity: 'warning',
      read: memoize((file: string) => {
        this.inputs.push(file)
        return statsOf(file)?.isFile() ? loadText(file, file).text : undefined
      }),
      report: ({ file, ...diagnostic }) =>
        this.diagnostics.push({ ...diagnostic, file: file && storedPath(root, file) }),
      findNamed: (name) => {
        const section = sections.find(name)
        return section && this.templateOf(section.example, section.item)
      },
    }
  }

  /** Nothing for plain HTML, and for an example in another language. */
  engineOf({ language, file, code }: Example, item: Item): Engine | undefined {
    if (language !== 'html') return engineFor(language)
    if (item.dialect !== 'kss' || !/\{[{%#]/.test(code.replace(MODIFIER_PLACEHOLDER, ''))) return undefined
    return (file && engineForFile(file)) || this.guessEngine(code)
  }

  /** `modifierClass` is added to the `modifier_class` of the template's data, as KSS does. */
  render(engine: Engine, example: Example, item: Item, modifierClass: string): string | undefined {
    const template = this.templateOf(example, item)
    const classes = [template.data?.modifier_class, modifierClass].filter(Boolean).join(' ')
    return renderTemplate(engine, template, { ...template.data, modifier_class: classes }, this.host)
  }

  /** Markup in a comment has no extension, so its syntax tells, and then the library's markup files. */
  private guessEngine(code: string): Engine {
    if (/\{\{[#>/!^{~]/.test(code)) return handlebars
    const used = this.sections.markupFiles.map(engineForFile)
    const likeJinja = [twig, nunjucks]
    const own = likeJinja.find((engine) => used.includes(engine))
    if (!/\{[%#]|\{\{[^}]*\|/.test(code)) return used.includes(handlebars) ? handlebars : (own ?? handlebars)
    return own ?? likeJinja.find((engine) => locateEngine(engine, this.options.projectRoot)) ?? twig
  }

  private templateOf({ code, file, line }: Example, item: Item): Template {
    if (!file) return { text: code, file: path.resolve(this.root, item.file), line }
    const location = path.resolve(this.root, file)
    return { text: code, file: location, data: readData(location.replace(/\.\w+$/, '.json'), this.host) }
  }
}
