import { groupBy } from '../../support/group-by.ts'
import { translatorFor } from '../../support/labels/index.ts'
import { titleOf } from '../../support/words.ts'
import type { OutlineContext } from './arrange.ts'
import { type Listing, OTHER_SECTION } from './listing.ts'
import { lastOf, ROOT_SECTION } from './paths.ts'
import { areComponents, PLUMBING_SECTION } from './plumbing.ts'
import { hasPackagePrefix, withoutPrefix } from './prefixes.ts'

/** A section is called after its folder, and after the folders above too where two have one name. */
export function sectionTitles(
  paths: string[],
  bySection: Map<string, Listing[]>,
  { reading, options, output }: OutlineContext,
): (path: string) => string {
  const t = translatorFor(options)
  const nameOf = (folder: string): string =>
    hasPackagePrefix(folder, reading.package.name) ? withoutPrefix(folder) : folder
  const byName = groupBy(paths, (path) => nameOf(lastOf(path)))
  const ofComponents = [ROOT_SECTION, OTHER_SECTION].find(
    (path) => output && !byName.has('components') && areComponents(bySection.get(path) ?? [], output),
  )
  return (path) => {
    if (path === ofComponents) return t('nav.components')
    if (path === ROOT_SECTION) return t('nav.library')
    if (path === OTHER_SECTION) return t('nav.other')
    if (path === PLUMBING_SECTION) return t('nav.plumbing')
    const names = path.split('/').map(nameOf)
    const isAmbiguous = (byName.get(names.at(-1) ?? '')?.length ?? 0) > 1
    return (isAmbiguous ? names : names.slice(-1)).map(titleOf).join(' / ')
  }
}
