import type { Evaluation } from '../../model/evaluation.ts'
import type { Library } from '../../model/library.ts'
import type { Options } from '../../model/options.ts'
import type { Reading } from '../../model/reading.ts'
import type { Token } from '../../model/token.ts'
import { type Foundations, findFoundations } from '../../tokens/foundations.ts'
import type { Targets } from '../targets.ts'
import { type Fonts, libraryFonts } from './fonts.ts'
import { type IconFolders, readIconFolders } from './icon-folders.ts'

export interface SiteTokens extends Foundations {
  fonts: Fonts
  iconFolders: IconFolders
  /** The row that documents a token. */
  urlOf(token: Token): string | undefined
}

interface Input {
  library: Library
  reading: Reading
  evaluation: Evaluation
  options: Options
  targets: Targets
}

export function findSiteTokens({ library, reading, evaluation, options, targets }: Input): SiteTokens {
  const keyOf = (id: string | undefined, keys: string[]): string => [id, ...keys].join('\n')
  const urls = new Map<string, string | undefined>()
  for (const { id, url, entries = [] } of library.items) {
    urls.set(id, url)
    for (const [index, { path }] of entries.entries()) urls.set(keyOf(id, path), targets.entries.get(id)?.[index])
  }
  return {
    ...findFoundations(library, reading, evaluation),
    fonts: libraryFonts(evaluation, reading, options),
    iconFolders: readIconFolders(library.items, reading, options),
    urlOf: ({ source, item, path: [name, ...keys] }) =>
      source === 'property' ? targets.properties.get(`--${name}`) : urls.get(keyOf(item, keys)),
  }
}
