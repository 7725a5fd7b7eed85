import type { ContentPage } from '../model/reading.ts'

/** A Markdown code fence that is marked `demo`. */
export type Fence = ContentPage['demos'][number]

export interface Demo {
  title?: string
  html: string
  /** The path of its frame. */
  frame: string
  /** The Sass fence that styles it. */
  sass?: Fence
}
