import type { Frame } from '../../model/site.ts'
import type { SiteFile } from '../../model/site-file.ts'
import { contentHash, hashedAsset } from '../../support/hash.ts'

/** What a frame shows. */
export interface Staging {
  html: string
  css: string
  /** Gives the address of an image from inside the frame, or none where the site does not have it. */
  image(address: string): string | undefined
}

export interface Frames {
  /** Gives the path of the frame. `identity` names it, so that the path outlives a change of styles. */
  add(identity: string, staging: Staging): string
  frames(): Frame[]
  scripts(): SiteFile[]
}

const STAND_IN = `data:image/svg+xml,${encodeURIComponent(
  '<svg xmlns="http://www.w3.org/2000/svg" width="160" height="100"><path fill="#c9ced8" d="M0 0h160v100H0z"/></svg>',
)}`
const IMAGE_SOURCE = /(<img\b[^<>]*?\ssrc\s*=\s*)(?:"([^"]*)"|'([^']*)')/gi
const INLINE_SCRIPT = /<script(?: type=["'](?:text\/javascript|(module))["'])?>([\s\S]*?)<\/script>/gi

export function createFrames(): Frames {
  const frames = new Map<string, Frame>()
  const scripts = new Map<string, SiteFile>()

  /** A script in a file of its own runs under a Content-Security-Policy that forbids inline ones. */
  function externalScript(tag: string, module: string | undefined, code: string): string {
    if (module) return tag
    const file = hashedAsset('demo.js', code)
    scripts.set(file.path, file)
    return `<script src="../${file.path}"></script>`
  }

  return {
    add(identity, { html, css, image }) {
      const path = `demos/${contentHash(identity, html).slice(0, 12)}.html`
      const staged = html
        .replace(INLINE_SCRIPT, externalScript)
        .replace(IMAGE_SOURCE, (whole, start: string, double?: string, single?: string) => {
          const address = double ?? single ?? ''
          return address.startsWith('data:') ? whole : `${start}"${image(address) ?? STAND_IN}"`
        })
      frames.set(path, { path, html: staged, css })
      return path
    },
    frames: () => [...frames.values()],
    scripts: () => [...scripts.values()],
  }
}
