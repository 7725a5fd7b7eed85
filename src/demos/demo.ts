import type { DemoOrigin } from '../model/demo.ts'
import type { ContentPage } from '../model/reading.ts'

/** A Markdown code fence that is marked `demo`. */
export type Fence = ContentPage['demos'][number]

export interface Demo {
  origin: DemoOrigin
  title?: string
  /** The sentence that introduces it, as Markdown. */
  description?: string
  /** What readers copy. */
  html: string
  classes?: string[]
  /** The file that it came from, relative to the source folder. */
  file?: string
  line?: number
  /** The path of its frame. */
  frame: string
  /** The Sass fence that styles it. */
  sass?: Fence
}
