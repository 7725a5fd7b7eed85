import { groupBy } from '../../support/group-by.ts'
import { appearanceOf } from './appearance.ts'
import type { Block } from './blocks.ts'
import { nests } from './relations.ts'
import type { Sheet } from './sheet.ts'
import { lastWord, type Role, roleOf } from './vocabulary.ts'

/** The class that plays each role in a block. */
export type Parts = Partial<Record<Role | 'headTitle' | 'footItem' | 'label', string>>

/** Whether a part takes its padding from a custom property that only some other wrapper sets. */
function livesElsewhere(part: string, block: string, sheet: Sheet): boolean {
  const padding = sheet.styleOf([part]).get('padding')
  return padding !== undefined && sheet.resolve(padding, sheet.styleOf([block, part])) === ''
}

/** The link class of another block that a list restyles: `.navbar-nav .nav-link`. */
function borrowedLink(list: string | undefined, sheet: Sheet): string | undefined {
  if (!list) return undefined
  return sheet
    .rulesWith(list)
    .flatMap((rule) => rule.source.classes.filter((name) => nests(rule, list, name)))
    .find((name) => lastWord(name) === 'link')
}

/** Picks the parts whose names say what they are for. Icons, overlays and the like are left out. */
export function partsOf({ name, parts }: Block, sheet: Sheet): Parts {
  const usable = parts.filter((part) => {
    const role = roleOf(part)
    return role === 'input' || (role && !appearanceOf([part], sheet).isHidden && !livesElsewhere(part, name, sheet))
  })
  const byRole = groupBy(usable, roleOf)
  const isPlain = (part: string): boolean =>
    !part.startsWith(name) || /^[-_]+(list-)?[a-z]+$/i.test(part.slice(name.length))
  const within = (outer: string | undefined, role: Role): string | undefined =>
    outer && byRole.get(role)?.find((part) => part.startsWith(`${outer}-`))
  const picked: Parts = Object.fromEntries([...byRole].map(([role, candidates]) => [role, candidates.find(isPlain)]))
  const { head, foot, title, item, link } = picked

  const holdsItems = title && item && sheet.rulesWith(title).some((rule) => nests(rule, title, item))
  const titleFitsHead = head && title && !sheet.styleOf([title]).has('margin-bottom')
  const headTitle = within(head, 'title') ?? within(head, 'text') ?? (titleFitsHead ? title : head && item && link)
  const itemIsLink =
    item &&
    link &&
    [item, link].every((part) => sheet.styleOf([part]).has('color') && appearanceOf([part], sheet).hasPadding)
  return {
    ...picked,
    wrapper: holdsItems ? title : picked.wrapper,
    title: holdsItems || title === headTitle ? undefined : title,
    link: itemIsLink ? undefined : (link ?? borrowedLink(picked.list, sheet)),
    headTitle,
    footItem: within(foot, 'item'),
    label: byRole.get('title')?.find((part) => lastWord(part) === 'label'),
  }
}
