import type { Diff, Side } from '../model/diff.ts'
import { compareBy } from '../support/compare-by.ts'
import { bumpFor } from './bump.ts'
import { classChanges } from './changes/classes.ts'
import { configurableChanges } from './changes/configurable.ts'
import { type Compute, defaultChanges } from './changes/defaults.ts'
import { deprecationChanges } from './changes/deprecations.ts'
import { memberChanges } from './changes/members.ts'
import { moduleChanges } from './changes/modules.ts'
import { propertyChanges } from './changes/properties.ts'
import { signatureChanges } from './changes/signatures.ts'
import { valueChanges } from './changes/values.ts'
import { IMPACTS } from './fold.ts'
import { limitsOf } from './limits.ts'
import { type Match, matchSides } from './match.ts'

const KINDS = ['module', 'variable', 'entry', 'mixin', 'function', 'placeholder', 'class', 'property']
const CHANGES = ['removed', 'renamed', 'changed', 'deprecated', 'added']

function about({ name, library }: Side): Diff['from'] {
  return { name, version: library.package?.version }
}

/** Compares two versions of a library. `match` is for the search of a user's own Sass. */
export async function compare(before: Side, after: Side, compute: Compute): Promise<{ diff: Diff; match: Match }> {
  const match = matchSides(before, after)
  const values = valueChanges(match)
  const classes = classChanges(match)
  const changes = [
    ...moduleChanges(match, classes),
    ...memberChanges(match),
    ...configurableChanges(match),
    ...signatureChanges(match),
    ...deprecationChanges(match),
    ...values,
    ...(await defaultChanges(match, values, compute)),
    ...classes,
    ...propertyChanges(match, values),
  ].sort(
    compareBy(
      ({ impact }) => IMPACTS.indexOf(impact),
      ({ kind }) => KINDS.indexOf(kind),
      ({ change }) => CHANGES.indexOf(change),
    ),
  )
  const diff = { from: about(before), to: about(after), bump: bumpFor(changes), changes, diagnostics: limitsOf(match) }
  return { diff, match }
}
