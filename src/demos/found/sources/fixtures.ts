import { isMapping } from '../../../config/schema-parts.ts'
import type { DemoSource, FoundMarkup } from '../../../model/demo.ts'
import { SourceText } from '../../../sass/source-text.ts'

const HAS_CLASS = /\sclass\s*=/i
const MARKUP_KEY = /^(html|markup|code|snippet|source|example|output|expected|template)$/i
/** What a template is given, where a piece of HTML is a part of the example and not the example. */
const INPUT_KEY = /^(options|context|params|props|args)$/i
const DEEPEST_ENTRY = 20

function isMarkup(value: unknown): value is string {
  return typeof value === 'string' && /^\s*</.test(value) && HAS_CLASS.test(value)
}

/** An entry takes its title from its own fields, or else from its key. */
function fixturesIn(value: unknown, outer: Omit<FoundMarkup, 'html'>, depth = 0): FoundMarkup[] {
  if (isMarkup(value)) return [{ ...outer, html: value }]
  // A YAML alias can make a value hold itself.
  if (depth > DEEPEST_ENTRY) return []
  if (Array.isArray(value)) return value.flatMap((item) => fixturesIn(item, outer, depth + 1))
  if (!isMapping(value)) return []

  const text = (...keys: string[]): string | undefined =>
    keys.map((key) => value[key]).find((field): field is string => typeof field === 'string' && field !== '')
  const hidden = outer.hidden || value.hidden === true
  const fields = Object.entries(value).filter(([key]) => !INPUT_KEY.test(key))
  const html = text(...fields.flatMap(([key, field]) => (MARKUP_KEY.test(key) && isMarkup(field) ? key : [])))
  if (html) return [{ html, title: text('name', 'title') ?? outer.title, description: text('description'), hidden }]
  return fields.flatMap(([title, field]) => fixturesIn(field, { title, hidden }, depth + 1))
}

/** Neither parser gives the positions of plain values, so each string is looked for after the one before it. */
function withLines(markups: FoundMarkup[], text: string, isJson: boolean): FoundMarkup[] {
  const source = new SourceText(text)
  let from = 0
  return markups.map((markup) => {
    const written = isJson ? JSON.stringify(markup.html) : (markup.html.trim().split('\n', 1)[0] ?? '')
    from = Math.max(from, text.indexOf(written, from + 1))
    return { ...markup, line: source.lineAt(from) }
  })
}

/** HTML strings in JSON and YAML. */
export const fixtures: DemoSource = {
  name: 'fixtures',
  extensions: ['.json', '.yaml', '.yml'],
  async read({ path, text }, { report }) {
    if (!HAS_CLASS.test(text)) return []
    const isJson = /\.json$/i.test(path)
    try {
      const data = isJson ? JSON.parse(text) : (await import('yaml')).default.parse(text, { logLevel: 'error' })
      return withLines(fixturesIn(data, {}), text, isJson)
    } catch (error) {
      report({
        code: 'unreadable-fixtures',
        severity: 'info',
        message: `No demos are taken from this file. ${(error as Error).message.split('\n', 1)[0]}`,
        remedy: 'Correct its syntax, or leave it out with `demos.from`.',
        file: path,
      })
      return []
    }
  },
}
