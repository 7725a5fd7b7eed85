/** Relative to the site's root. */
export const EVENTS_PATH = '__sassfolio/events'

/** A frame whose document changed. With `css`, nothing but its own CSS did. */
export interface FrameChange {
  path: string
  css?: string
}

/** What the dev server tells an open page. */
export type DevMessage =
  /** The `@font-face` rules that the library's CSS comes without. Sent before it, when they change. */
  | { type: 'fonts'; css: string }
  /** `path` is the one that the library's CSS has, or is about to have, in the site. */
  | { type: 'css'; path: string; css: string }
  /** `frames` are the changes since the snapshot `previous`. */
  | { type: 'snapshot'; snapshot: string; previous?: string; frames: FrameChange[] }
  /** Each is a diagnostic as the terminal shows it. */
  | { type: 'problems'; errors: string[]; findings: string[] }
