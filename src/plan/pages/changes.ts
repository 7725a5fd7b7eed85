import { type FoldedChange, foldChanges, messageParts } from '../../diff/fold.ts'
import { addition, removal } from '../../diff/subject.ts'
import type { ChangeGroup, ChangeView } from '../../model/changes-page.ts'
import type { Change } from '../../model/diff.ts'
import type { PageView } from '../../model/page.ts'
import type { Preview } from '../../model/preview.ts'
import { groupBy } from '../../support/group-by.ts'
import type { SiteChanges } from '../changes.ts'
import type { PageContext } from '../context.ts'
import { entryUrl } from '../targets.ts'
import { cssPreview } from './previews.ts'

// These keep the page's weight from following the size of the library.
const MAX_CHANGES = 200
const MAX_FOLLOWERS = 30
const MAX_NAMES = 500

function hrefOf({ site, href }: PageContext, change: Change): string | undefined {
  const { kind, item: id, path = [] } = change
  const name = change.change === 'renamed' ? (change.after ?? '') : change.name
  const item = change.change === 'removed' ? undefined : site.items.get(id ?? '')
  const { targets } = site
  const url = item
    ? entryUrl(targets, item, path)
    : (kind === 'class' && targets.classes.get(name)) || (kind === 'property' && targets.properties.get(name))
  return url ? href(url) : undefined
}

/** The pictures of two lengths or two fonts say less than their names do. */
function swatch({ name, change }: Change, value: string | undefined): Preview | undefined {
  const preview = change === 'changed' && value !== undefined ? cssPreview(name, value) : undefined
  return preview?.kind === 'length' || preview?.kind === 'font' ? undefined : preview
}

function changeView(context: PageContext, { change, followers }: FoldedChange): ChangeView {
  const parts: ChangeView['parts'] = messageParts(change.message)
  const linked = parts.find(({ text }) => text === (change.change === 'renamed' ? change.successor : change.label))
  if (linked) linked.href = hrefOf(context, change)
  return {
    parts,
    before: swatch(change, change.before),
    after: swatch(change, change.after),
    followers: followers.slice(0, MAX_FOLLOWERS).map((each) => changeView(context, { change: each, followers: [] })),
    followerCount: followers.length,
  }
}

function saysOnlyItsName({ change, followers }: FoldedChange): boolean {
  const isPlainRemoval = followers.length === 0 && change.message === removal(change).message
  return isPlainRemoval || change.message === addition(change).message
}

function groupView(context: PageContext, heading: ChangeGroup['heading'], folded: FoldedChange[]): ChangeGroup {
  const names = folded.filter(saysOnlyItsName).map(({ change }) => change)
  const others = folded.filter((each) => !saysOnlyItsName(each))
  const links = names.slice(0, MAX_NAMES).map((change) => ({ text: change.label, href: hrefOf(context, change) }))
  const changes = others.slice(0, MAX_CHANGES).map((each) => changeView(context, each))
  const label = context.site.t(names[0]?.change === 'added' ? 'changes.added' : 'changes.removed')
  const omitted = folded.length - changes.length - links.length
  return { heading, changes, names: links.length > 0 ? { label, links } : undefined, omitted }
}

export function changesView(context: PageContext, { diff, since }: SiteChanges): PageView {
  const { t } = context.site
  // The only removals that break nothing are those of private members, which no page shows.
  const shown = diff.changes.filter(({ change, impact }) => change !== 'removed' || impact === 'breaking')
  const sections = [...foldChanges(shown)].map(([impact, folded]) => ({
    impact,
    heading: { id: impact, text: t(`changes.${impact}`), level: 2 },
    lead: t(`changes.${impact}Lead`),
    groups: [...groupBy(folded, ({ change }) => change.kind)].map(([kind, alike]) =>
      groupView(context, { id: `${impact}-${kind}`, text: t(`changes.${kind}`) }, alike),
    ),
  }))
  const isPartial = diff.diagnostics.some(({ severity }) => severity === 'warning')
  return {
    lead: t(shown.length > 0 ? 'changes.lead' : 'changes.none', { version: since }),
    contents: sections.flatMap(({ heading, groups }) => [
      heading,
      ...groups.map((group) => ({ ...group.heading, level: 3 })),
    ]),
    body: { type: 'changes', notes: isPartial ? [t('changes.partial')] : [], sections },
  }
}
