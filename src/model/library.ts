import type { LibraryDemo } from './demo.ts'
import type { Diagnostic } from './diagnostic.ts'
import type { Item } from './item.ts'
import type { CustomProperty } from './property.ts'

/** What `sassfolio data` prints. No field holds a path of the machine. */
export interface Library {
  schema: 1
  /** The file that was compiled, why it was chosen, and the bundles that were compiled after it. */
  entry?: { file?: string; reason: string; also?: string[] }
  /** From the package.json that the source belongs to. `source` is the source folder, relative to the package's. */
  package?: { name?: string; version?: string; source: string }
  /** Every Sass file, and whether the entry point loads it. */
  modules?: { file: string; inEntry: boolean }[]
  items: Item[]
  /** In stylesheet order. */
  anchors: Anchor[]
  /** One per class name in the compiled CSS, with its component's file, and its row if that file has a page. */
  classes: { name: string; file: string; url?: string }[]
  /** The CSS custom properties, in stylesheet order. */
  properties: CustomProperty[]
  /** Only in a site's `library.json`. */
  demos?: LibraryDemo[]
  diagnostics: Diagnostic[]
}

export interface Anchor {
  title: string
  level: 1 | 2
  description?: string
  file: string
  line: number
  /** Its line in the expanded CSS. */
  cssLine?: number
}
