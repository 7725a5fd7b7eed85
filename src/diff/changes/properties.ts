import type { Change } from '../../model/diff.ts'
import type { CustomProperty, PropertyValue } from '../../model/property.ts'
import { propertiesIn } from '../../sass/css-variables.ts'
import { groupBy } from '../../support/group-by.ts'
import { canCompareCss, goneAndNew } from '../css.ts'
import type { Match } from '../match.ts'
import { type Candidate, removalsAndAdditions } from '../renames.ts'
import { canonicalValue, isSameValue } from '../same-value.ts'
import { code, deprecation, following, fromTo, named, type Subject } from '../subject.ts'

interface Difference {
  property: CustomProperty
  before: PropertyValue
  after: PropertyValue
}

const subjectOf = ({ name, file, line }: CustomProperty): Subject => ({
  kind: 'property',
  name,
  label: name,
  file,
  line,
})
const shown = ({ value, resolved }: PropertyValue): string => resolved ?? value
const isPublic = ({ access }: CustomProperty): boolean => access !== 'private'

function candidateOf(property: CustomProperty): Candidate {
  const value = property.values[0] && shown(property.values[0])
  return { subject: subjectOf(property), value, shape: value && canonicalValue(value) }
}

/** The last value under each selector and condition, since that is the one that counts. */
function byScope({ values }: CustomProperty): Map<string, PropertyValue> {
  return new Map(values.map((each) => [[...(each.conditions ?? []), each.selector].join(' '), each]))
}

/** The first place where both versions set the property, to different values. The defaults count as one place. */
function differenceOf(oldProperty: CustomProperty, property: CustomProperty): Difference | undefined {
  const oldValues = byScope(oldProperty)
  const places = [...byScope(property)].map(([scope, after], index) => ({
    before: oldValues.get(scope) ?? (index === 0 ? oldProperty.values[0] : undefined),
    after,
  }))
  for (const { before, after } of places) {
    if (!before || isSameValue(shown(before), shown(after))) continue
    // A `var()` that only one version can follow says nothing of a change.
    if (before.value !== after.value || (before.resolved && after.resolved)) return { property, before, after }
  }
  return undefined
}

function changeOf({ property, before, after }: Difference): Change {
  const subject = subjectOf(property)
  const isDefault = after.selector === property.values[0]?.selector && !after.conditions?.length
  const place = isDefault ? '' : ` in ${code([...(after.conditions ?? []), after.selector].join(' '))}`
  const message = `${named(subject)} changes${place} ${fromTo(shown(before), shown(after))}.`
  return { ...subject, change: 'changed', impact: 'visible', message, before: shown(before), after: shown(after) }
}

/** A property follows from one that it reads with `var()`, or from the Sass variable that it is made from. */
function withCauses(differences: Difference[], valueChanges: Change[]): Change[] {
  const byName = new Map(differences.map((each) => [each.property.name, each]))
  const changed = valueChanges.filter(({ change }) => change === 'changed')
  const byItem = groupBy(changed, ({ item }) => item)
  const byValues = groupBy(changed, ({ before, after }) => `${before}\0${after}`)

  function causeOf({ property, before, after }: Difference, seen: Set<string>): Change | undefined {
    if (before.value !== after.value) {
      const alike = byValues.get(`${before.value}\0${after.value}`) ?? []
      const source = byItem.get(property.variable ?? '')?.find((each) => after.value.includes(each.after ?? ''))
      return source ?? alike.find(({ name, path }) => property.name.includes(path?.at(-1) ?? name)) ?? alike[0]
    }
    const read = propertiesIn(after.value).flatMap((name) => (seen.has(name) ? [] : (byName.get(name) ?? [])))[0]
    return read && following(changeOf(read), causeOf(read, seen.add(read.property.name)))
  }

  return differences.map((each) => {
    const cause = causeOf(each, new Set([each.property.name]))
    return following(changeOf(each), cause)
  })
}

export function propertyChanges(match: Match, valueChanges: Change[]): Change[] {
  // The Library of the first release has no properties.
  const [before, after] = [match.before, match.after].map(({ library }) => library.properties?.filter(isPublic))
  if (!before || !after || !canCompareCss(match)) return []
  const [removed, added] = goneAndNew(before, after, match)
  const oldByName = new Map(before.map((property) => [property.name, property]))
  const kept = after.flatMap((property) => {
    const old = oldByName.get(property.name)
    return old ? { old, property } : []
  })
  const deprecated = kept.filter(
    ({ old, property }) => old.deprecated === undefined && property.deprecated !== undefined,
  )
  return [
    ...removalsAndAdditions(removed.map(candidateOf), added.map(candidateOf)),
    ...withCauses(
      kept.flatMap(({ old, property }) => differenceOf(old, property) ?? []),
      valueChanges,
    ),
    ...deprecated.map(({ property }) => deprecation(subjectOf(property), property.deprecated ?? '')),
  ]
}
