import path from 'node:path'
import picomatch from 'picomatch'
import type { Options } from '../../../model/options.ts'
import type { Reading } from '../../../model/reading.ts'
import { exclusion } from '../../../read/find-files.ts'
import { contains, statsOf, storedPath } from '../../../support/paths.ts'
import { projectFolders, usualPlace } from './usual-places.ts'
import { type Listing, listPlace, type Place } from './walk.ts'

/** The folder that a path or glob starts from, and a test for the files that it names. */
function matcherOf(named: string): { folder: string; matches(file: string): boolean } {
  let folder = named
  while (!statsOf(folder)?.isDirectory() && folder !== path.dirname(folder)) folder = path.dirname(folder)
  if (statsOf(named)) return { folder, matches: (file) => contains(named, file) }
  const glob = storedPath(folder, named)
  const isMatch = picomatch([glob, `${glob}/**`])
  return { folder, matches: (file) => isMatch(storedPath(folder, file)) }
}

function listNamed(named: string, options: Options): Listing {
  if (statsOf(named)?.isFile()) return { files: [named], folders: [], ignoreFiles: [] }
  const { folder, matches } = matcherOf(named)
  const place: Place = { folder, enters: () => true, takes: matches }
  return listPlace(place, options)
}

/** The files that markup may be taken from. `demos.from` replaces the usual places, unless it only leaves some out. */
export function listDemoFiles(reading: Reading, options: Options): Listing {
  const { from = [] } = options.demos
  if (from === false) return { files: [], folders: [], ignoreFiles: [] }
  const named = from.filter((place) => !place.startsWith('!'))
  const leftOut = from.filter((place) => place.startsWith('!')).map((place) => matcherOf(place.slice(1)))
  const isExcluded = exclusion(options.exclude, [options.projectRoot, reading.root])
  const listUsual = (top: string): Listing => {
    const listing = listPlace(usualPlace(top, reading, options), options)
    return { ...listing, files: listing.files.filter((file) => !isExcluded(file)) }
  }
  const listings =
    named.length > 0 ? named.map((place) => listNamed(place, options)) : projectFolders(reading, options).map(listUsual)
  const all = (key: keyof Listing): string[] => [...new Set(listings.flatMap((listing) => listing[key]))]
  return {
    files: all('files').filter((file) => !leftOut.some(({ matches }) => matches(file))),
    folders: all('folders'),
    ignoreFiles: all('ignoreFiles'),
  }
}
