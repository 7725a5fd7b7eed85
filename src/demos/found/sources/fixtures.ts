import type { Node, YAMLMap } from 'yaml'
import type { DemoSource, FoundMarkup } from '../../../model/demo.ts'
import { SourceText } from '../../../sass/source-text.ts'

type Yaml = typeof import('yaml')

const HAS_MARKUP = /\sclass\s*=/i
const MARKUP_KEY = /^(html|markup|code|snippet|source|example|output|expected|template|content)$/i
/** What a template is given, where a piece of HTML is a part of the example and not the example. */
const INPUT_KEY = /^(options|context|params|props|args)$/i

/** The strings of markup in a tree of fixtures. An entry takes its name from its own fields, or else from its key. */
function fixturesIn(root: unknown, yaml: Yaml, source: SourceText): FoundMarkup[] {
  const isMarkup = (node: unknown): node is Node & { value: string } =>
    yaml.isScalar(node) && typeof node.value === 'string' && /^\s*</.test(node.value) && HAS_MARKUP.test(node.value)

  function inEntry(entry: YAMLMap, outer: Omit<FoundMarkup, 'html'>): FoundMarkup[] {
    const field = (...keys: string[]): string | undefined =>
      keys.map((key) => entry.get(key)).find((value): value is string => typeof value === 'string' && value !== '')
    const own = {
      title: field('name', 'title', 'label') ?? outer.title,
      description: field('description'),
      hidden: outer.hidden || entry.get('hidden') === true,
    }
    const main = entry.items.find(({ key, value }) => MARKUP_KEY.test(String(key)) && isMarkup(value))
    if (main) return inNode(main.value, own)
    return entry.items.flatMap(({ key, value }) =>
      INPUT_KEY.test(String(key)) ? [] : inNode(value, { title: String(key), hidden: own.hidden }),
    )
  }

  function inNode(node: unknown, outer: Omit<FoundMarkup, 'html'>): FoundMarkup[] {
    if (isMarkup(node)) return [{ ...outer, html: node.value, line: source.lineAt(node.range?.[0] ?? 0) }]
    if (yaml.isSeq(node)) return node.items.flatMap((item) => inNode(item, outer))
    return yaml.isMap(node) ? inEntry(node, outer) : []
  }

  return inNode(root, {})
}

/** HTML strings in JSON and YAML. The YAML parser reads both, and knows the line of each string. */
export const fixtures: DemoSource = {
  name: 'fixtures',
  extensions: ['.json', '.yaml', '.yml'],
  async read({ path, text }, { report }) {
    if (!HAS_MARKUP.test(text)) return []
    const yaml = await import('yaml')
    const source = new SourceText(text)
    const { contents, errors } = yaml.parseDocument(text, { uniqueKeys: false, prettyErrors: false })
    const [error] = errors
    if (!error) return fixturesIn(contents, yaml, source)
    report({
      code: 'unreadable-fixtures',
      severity: 'info',
      message: `No demos are taken from this file: ${error.message}`,
      remedy: 'Correct its syntax, or leave it out with `demos.from`.',
      file: path,
      line: source.lineAt(error.pos[0]),
    })
    return []
  },
}
