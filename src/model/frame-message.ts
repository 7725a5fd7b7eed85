import type { LibraryTheme } from './frame.ts'

export type NamedTheme = Pick<LibraryTheme, 'name' | 'scheme'>

/** What a page posts to a demo's frame. Each field replaces that part of the demo; `null` brings back the built one. */
export interface RestyleMessage {
  type: 'restyle'
  libraryCss?: string | null
  /** The `@font-face` rules that `libraryCss` goes without. */
  fontCss?: string
  demoCss?: string | null
  /** The rules that set the custom properties that a reader has changed. */
  propertyCss?: string
  html?: string | null
}

export interface BackgroundMessage {
  type: 'background'
  background: 'light' | 'dark'
  /** The name of one of the library's other themes. */
  theme?: string
}

/** `start` answers a frame's `hello`. */
export type PageMessage = RestyleMessage | BackgroundMessage | { type: 'start' } | { type: 'ping' }

/**
 * What a frame posts to its page: `hello` when its script runs, `ready` once it has started and in answer to `ping`, and
 * `painted` after a restyle. `asset` comes with a port, on which the page answers with a Blob or `undefined`.
 */
export type FrameMessage =
  | { type: 'hello'; isHeavy: boolean }
  | { type: 'ready'; themes: NamedTheme[] }
  | { type: 'painted' }
  | { type: 'height'; height: number }
  | { type: 'asset'; name: string }
  | { type: 'reload' }
