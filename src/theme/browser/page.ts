import { filterAnchors } from './anchor-filter.ts'
import { followContents } from './contents.ts'
import { addCopyButtons } from './copy.ts'
import { connectDemos } from './demos.ts'
import { letLocalFramesLoad } from './local-frames.ts'
import { followOldLinks } from './old-links.ts'
import { applyStoredScheme, toggleSchemeOnClick } from './scheme.ts'
import { revealTargets } from './target.ts'

// This script blocks the first paint, so that a reader's dark scheme never flashes light.
applyStoredScheme()
letLocalFramesLoad()
document.documentElement.dataset.scripted = ''

addEventListener('DOMContentLoaded', () => {
  followOldLinks()
  toggleSchemeOnClick()
  connectDemos(document.body)
  addCopyButtons(document.body)
  filterAnchors()
  followContents()
  revealTargets()
})
