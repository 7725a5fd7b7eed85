import type { CompiledSelector } from '../../model/evaluation.ts'
import type { Outline } from '../../model/outline.ts'
import { groupBy } from '../../support/group-by.ts'
import { type Specimen, specimensFrom } from './index.ts'

type SpecimensOf = (own: CompiledSelector[]) => Specimen[]

/** A dev server plans again with the same selectors when only a comment or Markdown has changed. */
const byStylesheet = new WeakMap<CompiledSelector[], SpecimensOf>()

/** As `specimensFrom`, but the specimens of a set of files are made once for each stylesheet. */
export function knownSpecimens(all: CompiledSelector[]): SpecimensOf {
  const known = byStylesheet.get(all) ?? remembering(specimensFrom(all))
  byStylesheet.set(all, known)
  return known
}

function remembering(make: SpecimensOf): SpecimensOf {
  const byFiles = new Map<string, Specimen[]>()
  return (own) => {
    const files = [...new Set(own.map(({ file }) => file))].join('\n')
    const specimens = byFiles.get(files) ?? make(own)
    byFiles.set(files, specimens)
    return specimens
  }
}

export function selectorsByPage(all: CompiledSelector[], { fileUrls }: Outline): Map<string, CompiledSelector[]> {
  return groupBy(all, ({ file }) => fileUrls[file])
}
