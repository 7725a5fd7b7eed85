import { filterAnchors } from './anchor-filter.ts'
import { applyStoredScheme, toggleSchemeOnClick } from './color-scheme.ts'
import { addCopyButtons } from './copy.ts'
import { setUpDemos } from './demos.ts'
import { revealTargets } from './fragment.ts'
import { hostFrames } from './frame-host/index.ts'
import { letLocalFramesLoad } from './local-frames.ts'
import { scrollSidebarToCurrentPage, trackCurrentHeading } from './navigation.ts'
import { followOldLinks } from './old-links.ts'

// This script blocks the first paint, so that a reader's dark scheme never flashes light.
applyStoredScheme()
letLocalFramesLoad()
hostFrames()
document.documentElement.dataset.scripted = ''

addEventListener('DOMContentLoaded', () => {
  followOldLinks()
  toggleSchemeOnClick()
  setUpDemos(document.body)
  addCopyButtons(document.body)
  filterAnchors()
  scrollSidebarToCurrentPage()
  trackCurrentHeading()
  revealTargets()
})
