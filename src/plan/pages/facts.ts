import type { Item, TagReference } from '../../model/item.ts'
import type { Fact, Link, Prose } from '../../model/page.ts'
import { entryName, writtenName } from '../../support/names.ts'
import type { PageContext } from '../context.ts'
import { resolveLink, resolveLinkTag } from '../prose/links.ts'
import { renderProse } from '../prose/render.ts'
import { loadRule } from '../source.ts'
import { entryUrl } from '../targets.ts'
import type { User } from '../usage.ts'

type Values = Fact['values']

function facts(byLabel: Record<string, Values | undefined>): Fact[] {
  return Object.entries(byLabel).flatMap(([label, values]) => (values?.length ? { label, values } : []))
}

function described(context: PageContext, code: string | undefined, text: string | undefined): Values {
  return code || text ? [{ code: code ? { text: code } : undefined, prose: renderProse(context, text) }] : []
}

function itemLink({ href }: PageContext, { kind, name, url }: Item): Link {
  return { text: writtenName(kind, name), href: url && href(url) }
}

function referenceValue(
  context: PageContext,
  { id = '', kind = 'mixin', name, url, description }: TagReference,
): Values[number] {
  const item = context.site.items.get(id)
  const written = { text: writtenName(kind, name), href: url && resolveLink(context, url, undefined) }
  return { code: item ? itemLink(context, item) : written, prose: renderProse(context, description) }
}

/** The keys that a mixin looks up in the map that its options are merged over. */
function optionKeys(context: PageContext, { keyReads = [] }: Item): Values {
  const links = new Map<string, Link>()
  for (const { map, path } of keyReads.filter((read) => read.param)) {
    const item = context.site.items.get(map)
    const url = item && entryUrl(context.site.targets, item, path)
    const text = path.map((key) => `'${key}'`).join(', ') || `any of $${item?.name}`
    links.set(text, { text, href: url && context.href(url) })
  }
  return [...links.values()].map((code) => ({ code }))
}

/** The `@prop` tags and the comments on keys that no row of the map shows, such as those of a nested map. */
function unlistedProps(context: PageContext, { tags, keyDescriptions = [], entries = [], name, kind }: Item): Values {
  const rows = new Set(entries.map(({ path }) => path.join('\n')))
  const props: { path: string[]; type?: string; description?: string }[] = [...keyDescriptions, ...(tags?.props ?? [])]
  return [...new Map(props.map((prop) => [prop.path.join('\n'), prop])).values()]
    .filter(({ path }) => !rows.has(path.join('\n')))
    .flatMap(({ path, type, description }) => {
      const key = kind === 'variable' ? entryName(name, path) : path.join('.')
      return described(context, type ? `${key}: ${type}` : key, description)
    })
}

function raised({ raises = [] }: Item, severity: 'error' | 'warning'): Values {
  return raises.filter((raise) => raise.severity === severity).map(({ message }) => ({ code: { text: message } }))
}

/** The rule that reaches an item, where the page's own does not. */
function ownLoadLine({ reach }: PageContext, item: Item): string | undefined {
  return item.reach?.url === reach?.url ? undefined : item.reach && loadRule(item.reach)
}

export function tagFacts(context: PageContext, item: Item): Fact[] {
  const { tags = {} } = item
  const texts = (list: (string | undefined)[] = []): Values =>
    list.flatMap((text) => described(context, undefined, text))
  const references = (list: TagReference[] = []): Values => list.map((reference) => referenceValue(context, reference))
  const custom = Object.entries(tags.custom ?? {}).map(([name, value]) => {
    return [`@${name}`, texts([value].flat().map((part) => (typeof part === 'string' ? part : JSON.stringify(part))))]
  })
  return facts({
    'Load with': described(context, ownLoadLine(context, item), undefined),
    Experimental: texts([tags.experimental === '' ? 'It may still change.' : tags.experimental]),
    Type: described(context, tags.type, undefined),
    'Option keys': optionKeys(context, item),
    Properties: unlistedProps(context, item),
    Modifiers: item.modifiers?.flatMap(({ name, description }) => described(context, name, description)),
    // A mixin or function has a table of its parameters.
    Parameters: (item.params ? [] : tags.params)?.flatMap(({ name, default: value, description }) =>
      described(context, value ? `${name}: ${value}` : name, description),
    ),
    Content: texts([tags.content || (item.takesContent ? 'Takes a block of styles.' : undefined)]),
    Output: texts([tags.output]),
    Returns: described(context, tags.returns?.type, tags.returns?.description),
    Errors: tags.throws?.length ? texts(tags.throws) : raised(item, 'error'),
    Warnings: raised(item, 'warning'),
    'Alias of': references(tags.alias && [tags.alias]),
    Requires: references(tags.requires),
    'See also': [
      ...references(tags.see),
      ...(tags.links ?? []).map(({ url, caption }) => ({
        link: { text: caption || url, href: resolveLinkTag(context, url) },
      })),
    ],
    Since: tags.since?.flatMap(({ version, description }) => described(context, version, description)),
    'To do': texts(tags.todo),
    Author: texts(tags.authors),
    ...Object.fromEntries(custom),
  })
}

export function userLinks({ href }: PageContext, users: User[]): Link[] {
  return users.map(({ name, url }) => ({ text: name, href: href(url) }))
}

export function relationFacts(context: PageContext, item: Item): Fact[] {
  const { items, usage, options } = context.site
  if (!options.autofill.includes('require')) return []
  const used = [...new Set(item.uses?.map(({ id }) => id))].flatMap((id) => items.get(id) ?? [])
  return facts({
    Uses: used.filter(({ url }) => url && url !== item.url).map((other) => ({ code: itemLink(context, other) })),
    'Used by': userLinks(context, usage.usersOf(item)).map((code) => ({ code })),
  })
}

export function deprecation(context: PageContext, { tags }: Item): Prose | undefined {
  return tags?.deprecated === undefined ? undefined : renderProse(context, `**Deprecated.** ${tags.deprecated}`)
}
