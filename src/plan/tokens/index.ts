import type { Evaluation } from '../../model/evaluation.ts'
import type { Library } from '../../model/library.ts'
import type { Options } from '../../model/options.ts'
import type { Reading } from '../../model/reading.ts'
import type { Token } from '../../model/token.ts'
import { memoize } from '../../support/memoize.ts'
import { type Foundations, findFoundations } from '../../tokens/foundations.ts'
import type { Targets } from '../targets.ts'
import { type Fonts, libraryFonts } from './fonts.ts'
import { type IconFolders, readIconFolders } from './icon-folders.ts'

export interface SiteTokens extends Foundations {
  /** Those that a comment asks to have drawn in place. */
  presented: Token[]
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
  const items = new Map(library.items.map((item) => [item.id, item]))
  const urlsOf = memoize((id: string): Map<string, string | undefined> => {
    const { entries = [] } = items.get(id) ?? {}
    const urls = targets.entries.get(id) ?? []
    return new Map(entries.map(({ path }, index): [string, string | undefined] => [path.join('\n'), urls[index]]))
  })
  const foundations = findFoundations(library, reading, evaluation)
  return {
    ...foundations,
    presented: foundations.tokens.filter(({ presenter }) => presenter),
    fonts: libraryFonts(library.items, evaluation, reading, options),
    iconFolders: readIconFolders(library.items, reading, options),
    urlOf({ source, item = '', path: [name, ...keys] }) {
      if (source === 'property') return targets.properties.get(`--${name}`)
      return keys.length > 0 ? urlsOf(item).get(keys.join('\n')) : items.get(item)?.url
    },
  }
}
