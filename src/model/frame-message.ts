/** What a page posts to a demo's frame. Each field replaces that part of the demo; `null` brings back the built one. */
export interface RestyleMessage {
  type: 'restyle'
  libraryCss?: string | null
  /** The `@font-face` rules that `libraryCss` goes without. */
  fontCss?: string
  demoCss?: string | null
  html?: string | null
}

export type PageMessage = RestyleMessage | { type: 'background'; background: 'light' | 'dark' } | { type: 'ping' }

/** What a frame posts to its page: `ready` when it loads and in answer to `ping`, `painted` after a restyle. */
export type FrameMessage = { type: 'ready' } | { type: 'painted' } | { type: 'height'; height: number }
