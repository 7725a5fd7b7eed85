import type { Item, TagReference } from '../../model/item.ts'
import { writtenName } from '../../support/names.ts'
import { didYouMean } from '../../support/nearest.ts'
import type { RuleContext } from '../context.ts'
import { brokenLinks } from '../links.ts'
import type { Finding } from '../rule.ts'

export function* brokenReference(context: RuleContext): Iterable<Finding> {
  yield* inTags(context)
  yield* inFrontMatter(context)
  yield* brokenLinks(context)
}

function* inTags(context: RuleContext): Iterable<Finding> {
  for (const { file, tags = {} } of context.items) {
    const references = { '@see': tags.see, '@alias': tags.alias && [tags.alias], '@require': tags.requires }
    for (const [tag, list = []] of Object.entries(references)) {
      for (const { name, kind, line } of list.filter((reference) => isBroken(reference, context))) {
        yield {
          message: `${tag} names ${writtenName(kind ?? '', name)}, but the library has no such ${kind ?? 'item'}.`,
          remedy: suggestItem(name, kind, context) ?? 'Remove the tag, or name something that the library declares.',
          file,
          line,
          at: name,
        }
      }
    }
  }
}

function isBroken({ id, url, name }: TagReference, { evaluation }: RuleContext): boolean {
  // As in SassDoc, `other/name`, `other::name` and `other.name` belong to another library.
  if (id || url || /.[/:.]/.test(name)) return false
  return !evaluation.library.classes.some((one) => one.name === name.replace(/^\./, ''))
}

function* inFrontMatter(context: RuleContext): Iterable<Finding> {
  const components = context.outline.sections.flatMap((section) => section.components)
  const matchedPages = new Set(components.map((component) => component.content))
  for (const { file, slug, frontMatter, bodyLine } of context.reading.content) {
    const { component, status, variables = [] } = frontMatter
    if (component && status?.toLowerCase() !== 'upcoming' && !matchedPages.has(slug)) {
      const paths = components.map(({ url }) => url.replace(/\.html$/, ''))
      const names = [...paths, ...paths.map((path) => path.replace(/.*\//, ''))]
      const taken = names.includes(component)
      yield {
        message: taken ? `Another Markdown file describes "${component}".` : `There is no component "${component}".`,
        remedy: taken ? 'Merge the two files.' : (didYouMean(component, names) ?? 'Name the path of its Sass file.'),
        file,
        line: context.sources.find(file, 'component:', 1, bodyLine),
        at: component,
      }
    }
    for (const { name, line } of variables.filter(({ name }) => context.itemsNamed(name, 'variable').length === 0)) {
      yield {
        message: `The front matter describes $${name}, but the library has no such variable.`,
        remedy: suggestItem(name, 'variable', context) ?? 'Remove the description.',
        file,
        line,
        at: name,
      }
    }
  }
}

function suggestItem(name: string, kind: Item['kind'] | undefined, { items }: RuleContext): string | undefined {
  const names = items.filter((item) => !kind || item.kind === kind).map((item) => writtenName(item.kind, item.name))
  return didYouMean(writtenName(kind ?? '', name), names)
}
