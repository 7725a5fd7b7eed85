import type { Item, Reach } from '../../model/item.ts'

/** All that the worker knows of the library. Every `file` is relative to `root`. */
export interface SourceBundle {
  /** A made-up absolute path for the source folder. */
  root: string
  /** Each after the files that it loads. */
  files: BundledFile[]
  /** The files of the URLs that the paste, the prelude and the examples may write. */
  urls: Record<string, string>
  prelude?: string
  /** The rules that make the stylesheet, each maybe with a mixin to include. */
  entries: (Reach & { include?: string })[]
  /** The members of the bundled files, without their documentation. */
  items: Item[]
  urlMap: Record<string, string>
  /** The length of the stylesheet as it was built. */
  cssLength: number
}

export interface BundledFile {
  path: string
  text: string
  /** Absent for a file of another package. */
  reach?: Reach
  inStylesheet: boolean
  /** Whether it only writes CSS, and so can be left empty for an example. */
  muted?: boolean
  /** The files of those of its URLs that name a package or lie on a load path. */
  urls?: Record<string, string>
}
