import { addCopyButtons } from './copy.ts'
import { setUpDemos } from './demos.ts'
import { hostFrames } from './frame-host/index.ts'

// Every embed includes this script, so each copy sets up only the embed that it is in.
const embed = document.currentScript?.parentElement
if (embed) {
  embed.dataset.scripted = ''
  hostFrames()
  setUpDemos(embed)
  addCopyButtons(embed)
}
