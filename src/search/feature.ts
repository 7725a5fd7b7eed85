import type { Name } from '../model/search.ts'
import type { Feature } from '../model/site-file.ts'
import { hashedAsset } from '../support/hash.ts'
import scriptText from './browser/main.ts?bundle'
import { packNames } from './browser/name-table.ts'
import stylesheetText from './browser/search.css?bundle'

/** The search dialog and the index of names that it loads when it first opens. */
export function searchFeature(names: Name[]): Feature {
  const script = hashedAsset('search.js', scriptText)
  const stylesheet = hashedAsset('search.css', stylesheetText)
  // A script and not JSON, because a page that is opened from file:// may not fetch.
  const index = hashedAsset('names.js', `document.currentScript.nameTable=${JSON.stringify(packNames(names))}`)
  return {
    files: [script, stylesheet, index],
    script: script.path,
    stylesheet: stylesheet.path,
    settings: { names: index.path, kinds: [...new Set(names.map((name) => name.kind))].sort().join(' ') },
  }
}
