import path from 'node:path'
import { isMapping } from '../../../config/schema-parts.ts'
import type { DemoSource, FoundMarkup } from '../../../model/demo.ts'
import { readData } from '../../templates/data.ts'
import type { TemplateData } from '../../templates/engine.ts'
import { engineForFile, engineForHtml, TEMPLATE_EXTENSIONS } from '../../templates/engines.ts'
import { renderTemplate, type TemplateHost } from '../../templates/index.ts'
import type { OwnSourceContext } from '../context.ts'
import { exampleMarkup } from './example-templates.ts'

/** What follows the template's name: `.json`, `.data.yml`, Fractal's `.config.json`, or Pattern Lab's `~variant.json`. */
const DATA_FILE = /^(?:~([^.]+))?(\.config|\.data|\.context)?\.(json|ya?ml)$/i

interface Variant {
  title?: string
  data: TemplateData
  hidden?: boolean
}

/** Fractal's config has the data under `context`, and variants that each add to it. */
function configVariants({ context, variants, hidden }: TemplateData): Variant[] {
  const base = isMapping(context) ? context : {}
  const listed = (Array.isArray(variants) ? variants : []).filter(isMapping)
  const own = listed.map((variant) => ({
    title: variant.name === 'default' ? undefined : String(variant.label ?? variant.name ?? ''),
    data: { ...base, ...(isMapping(variant.context) && variant.context) },
    hidden: hidden === true || variant.hidden === true,
  }))
  return listed.some(({ name }) => name === 'default') ? own : [{ data: base, hidden: hidden === true }, ...own]
}

async function variantsFor(file: string, siblings: string[], host: TemplateHost): Promise<Variant[]> {
  const stem = file.replace(/(\.html)?\.\w+$/, '')
  const variants: Variant[] = []
  for (const sibling of siblings.filter((each) => each.startsWith(stem)).sort()) {
    const [, title, kind, format] = DATA_FILE.exec(sibling.slice(stem.length)) ?? []
    if (!format) continue
    const data = readData(sibling, host, format === 'json' ? JSON.parse : (await import('yaml')).default.parse)
    const base = variants.find((variant) => !variant.title)?.data
    if (data) variants.push(...(kind === '.config' ? configVariants(data) : [{ title, data: { ...base, ...data } }]))
  }
  return variants
}

/** A template with a data file of the same name beside it, or else one that brings its own values. */
export const templates: DemoSource<OwnSourceContext> = {
  name: 'templates',
  extensions: [...TEMPLATE_EXTENSIONS, '.html'],
  async read({ path: file, text }, { options, filesIn, readIncluded, report }) {
    const named = engineForFile(file)
    const engine = named ?? engineForHtml(text, options.projectRoot)
    if (!engine) return []
    const host: TemplateHost = { options, read: readIncluded, report, severity: 'info' }
    const variants = await variantsFor(file, filesIn(path.dirname(file)), host)
    if (variants.length === 0) return named ? exampleMarkup(named, { text, file }, host) : []
    return variants.flatMap(({ data, ...about }): FoundMarkup[] => {
      const html = renderTemplate(engine, { text, file }, data, host)
      return html ? [{ ...about, html }] : []
    })
  },
}
