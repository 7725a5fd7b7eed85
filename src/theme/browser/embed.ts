import { addCopyButtons } from './copy.ts'
import { connectDemos } from './demos.ts'

// Each embed carries this script, and wakes only itself.
const embed = document.currentScript?.parentElement
if (embed) {
  embed.dataset.scripted = ''
  connectDemos(embed)
  addCopyButtons(embed)
}
