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
    const text = path.map((key) => `'${key}'`).join(', ') || context.site.t('member.anyKey', { map: `$${item?.name}` })
    links.set(text, { text, href: url && context.href(url) })
  }
  return [...links.values()].map((code) => ({ code }))
}

/** The `@prop` tags and the comments on keys that no row of the map shows, such as those of a nested map. */
function unlistedProps(context: PageContext, { tags, keyDescriptions = [], entries = [], name, kind }: Item): Values {
  const rows = new Set(tags?.props || keyDescriptions.length > 0 ? entries.map(({ path }) => path.join('\n')) : [])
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
  const { t } = context.site
  const texts = (list: (string | undefined)[] = []): Values =>
    list.flatMap((text) => described(context, undefined, text))
  const references = (list: TagReference[] = []): Values => list.map((reference) => referenceValue(context, reference))
  const custom = Object.entries(tags.custom ?? {}).map(([name, value]) => {
    return [`@${name}`, texts([value].flat().map((part) => (typeof part === 'string' ? part : JSON.stringify(part))))]
  })
  return facts({
    [t('fact.load')]: described(context, ownLoadLine(context, item), undefined),
    [t('fact.experimental')]: texts([tags.experimental === '' ? t('member.experimental') : tags.experimental]),
    [t('fact.type')]: described(context, tags.type, undefined),
    [t('fact.optionKeys')]: optionKeys(context, item),
    [t('fact.properties')]: unlistedProps(context, item),
    [t('fact.modifiers')]: item.modifiers?.flatMap(({ name, description }) => described(context, name, description)),
    // A mixin or function has a table of its parameters.
    [t('fact.parameters')]: (item.params ? [] : tags.params)?.flatMap(({ name, default: value, description }) =>
      described(context, value ? `${name}: ${value}` : name, description),
    ),
    [t('fact.content')]: texts([tags.content || (item.takesContent ? t('member.takesContent') : undefined)]),
    [t('fact.output')]: texts([tags.output]),
    [t('fact.returns')]: described(context, tags.returns?.type, tags.returns?.description),
    [t('fact.errors')]: tags.throws?.length ? texts(tags.throws) : raised(item, 'error'),
    [t('fact.warnings')]: raised(item, 'warning'),
    [t('fact.alias')]: references(tags.alias && [tags.alias]),
    [t('fact.requires')]: references(tags.requires),
    [t('fact.see')]: [
      ...references(tags.see),
      ...(tags.links ?? []).map(({ url, caption }) => ({
        link: { text: caption || url, href: resolveLinkTag(context, url) },
      })),
    ],
    [t('fact.since')]: tags.since?.flatMap(({ version, description }) => described(context, version, description)),
    [t('fact.todo')]: texts(tags.todo),
    [t('fact.author')]: texts(tags.authors),
    ...Object.fromEntries(custom),
  })
}

export function userLinks({ href }: PageContext, users: User[]): Link[] {
  return users.map(({ name, url }) => ({ text: name, href: href(url) }))
}

export function relationFacts(context: PageContext, item: Item): Fact[] {
  const { items, usage, options, t } = context.site
  if (!options.autofill.includes('require')) return []
  const used = [...new Set(item.uses?.map(({ id }) => id))].flatMap((id) => items.get(id) ?? [])
  return facts({
    [t('fact.uses')]: used
      .filter(({ url }) => url && url !== item.url)
      .map((other) => ({ code: itemLink(context, other) })),
    [t('fact.usedBy')]: userLinks(context, usage.usersOf(item)).map((code) => ({ code })),
  })
}

export function deprecation(context: PageContext, { tags }: Item): Prose | undefined {
  return tags?.deprecated === undefined
    ? undefined
    : renderProse(context, `**${context.site.t('member.deprecated')}** ${tags.deprecated}`)
}
