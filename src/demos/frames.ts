import type { DemoOrigin } from '../model/demo.ts'
import type { Frame } from '../model/site.ts'
import { contentHash } from '../support/hash.ts'

interface FrameContent {
  origin: DemoOrigin
  html: string
  css: string
  /** Gives the URL of an image from inside the frame, or none where the site does not have it. */
  imageUrl?(url: string): string | undefined
}

export interface Frames {
  /** Gives the path of the frame. `identity` names it, so that the path outlives a change of styles. */
  add(identity: string, content: FrameContent): string
  /** Gives the path of a copy of a frame, for one page, with more CSS before its own. */
  copyWithCss(path: string, page: string, css: string): string
  frames(): Frame[]
}

const PLACEHOLDER_IMAGE = `data:image/svg+xml,${encodeURIComponent(
  '<svg xmlns="http://www.w3.org/2000/svg" width="160" height="100"><path fill="#c9ced8" d="M0 0h160v100H0z"/></svg>',
)}`
const IMAGE_SOURCE = /(<img\b[^<>]*?\ssrc\s*=\s*)(?:"([^"]*)"|'([^']*)')/gi

export function createFrames(): Frames {
  const frames = new Map<string, Frame>()

  return {
    add(identity, { origin, html, css, imageUrl }) {
      const path = `demos/${contentHash(identity, html).slice(0, 12)}.html`
      const prepared = html.replace(IMAGE_SOURCE, (whole, start: string, double?: string, single?: string) => {
        const url = double ?? single ?? ''
        return url.startsWith('data:') ? whole : `${start}"${imageUrl?.(url) ?? PLACEHOLDER_IMAGE}"`
      })
      frames.set(path, { path, origin, html: prepared, css })
      return path
    },
    copyWithCss(original, page, css) {
      const frame = frames.get(original)
      if (!frame) return original
      const path = `demos/${contentHash(original, page).slice(0, 12)}.html`
      frames.set(path, { ...frame, path, css: `${css}\n${frame.css}` })
      return path
    },
    frames: () => [...frames.values()],
  }
}
