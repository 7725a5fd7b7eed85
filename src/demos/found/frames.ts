import type { FoundDemo } from '../../model/demo.ts'
import type { Demo } from '../demo.ts'
import type { Frames } from '../frames.ts'
import { appearanceOf } from '../generated/appearance.ts'
import type { Sheet } from '../generated/sheet.ts'

/** Publishes an image that a file of found markup names, and gives its URL from inside a frame. */
export type FoundImageUrl = (url: string, file: string) => string | undefined

const DARK_BACKGROUND = 'html, body { background: #1d212a }'

/** Gives found markup its frame. Light text with no background of its own was made for a dark one. */
export function framedDemo(found: FoundDemo, sheet: Sheet, frames: Frames, imageUrl: FoundImageUrl): Demo {
  const { html, file, line, title, description, classes, outerClasses } = found
  const { needsBackground, hasBox } = appearanceOf(outerClasses, sheet)
  const hasPaintedPart = (): boolean => classes.some((name) => appearanceOf([name], sheet).hasBackground)
  const css = needsBackground && !hasBox && !hasPaintedPart() ? DARK_BACKGROUND : ''
  const frame = frames.add(file, { origin: 'found', html, css, imageUrl: (url) => imageUrl(url, file) })
  return { origin: 'found', title, description, html, classes, file, line, frame }
}
