import type { Diagnostic } from './diagnostic.ts'
import type { Item, KeyRead, Reach, Use } from './item.ts'
import type { Anchor } from './library.ts'
import type { WrittenProperty } from './property.ts'

/** What the source files say, before anything is compiled. */
export interface Reading {
  /** The absolute source folder. Every `file` is relative to it. */
  root: string
  package: PackageFacts
  /** Sorted by path. */
  files: SourceFile[]
  /** By file, then by line. The KSS sections of `.css` files come last. */
  items: Item[]
  /** Every anchor comment, by file, then by line. */
  anchors: Anchor[]
  /** Titles and descriptions that comments give to groups. */
  groups: { name: string; title?: string; description?: string }[]
  content: ContentPage[]
  /** The project's own, which introduces a home page that has no Markdown. */
  readme?: { file: string; text: string }
  /** Each `///` comment as SassDoc holds it, before autofill and before names are resolved. */
  sassdoc?: SassdocRecord[]
  /** The absolute paths of the files beside Sass and Markdown that were looked for: package.json, the README, other stylesheets and KSS markup. */
  inputs?: string[]
  diagnostics: Diagnostic[]
}

/** From the package.json that the source belongs to. */
export interface PackageFacts {
  /** The absolute folder of that package.json. */
  folder?: string
  name?: string
  version?: string
  description?: string
  homepage?: string
  /** An https URL. */
  repository?: string
  /** The package's folder in its repository. */
  directory?: string
  /** Whether it is kept from being published, so that nobody loads it by name. */
  isPrivate?: boolean
  /** The Sass files that its `sass`, `style`, `main` and `exports` fields name, relative to the source folder. */
  entries: string[]
  /** The absolute folder of the copy of the source that the package offers, where it offers a copy. */
  builtRoot?: string
}

export interface SourceFile {
  path: string
  /** Decoded, with `\n` line ends and no byte-order mark. */
  text: string
  syntax: 'scss' | 'indented'
  /** Whether Sass would misread or miss the file on disk, and so must be handed `text`. */
  transcoded: boolean
  /** Whether it cannot be read or parsed. A diagnostic says why. */
  unreadable: boolean
  role: 'library' | 'vendor' | 'test'
  /** Markdown, from a poster comment or the comment that opens the file. */
  description?: string
  /** The `///` comments that describe it, or one of its groups. */
  introductions?: { text: string; line: number; group?: string }[]
  /** Its declarations of custom properties, at any depth. */
  properties?: WrittenProperty[]
  /** From its poster comment. */
  groups?: string[]
  /** The rule by which users load this very file. */
  reach: Reach
  loads: Load[]
  /** The id of each member that loading it gives, by kind and canonical name: `mixin:make-notice`. */
  exports: Record<string, string>
  /** Whether it has style rules or includes outside its mixins. */
  hasStyles: boolean
  /** By the code outside its items. */
  uses: Use[]
  keyReads: KeyRead[]
}

export interface Heading {
  title: string
  /** Markdown. */
  description?: string
  line: number
}

export interface SassdocRecord {
  description: string
  commentRange: { start: number; end: number }
  context: {
    type: string
    name: string
    code?: string
    value?: string
    scope?: string
    line: { start: number; end: number }
  }
  file: { path: string; name: string }
  /** The result of each tag, by the name of its annotation. */
  [annotation: string]: unknown
}

export interface Load {
  rule: 'use' | 'forward' | 'import'
  url: string
  line: number
  /** The file that it reaches, if that is one of the library's. */
  file?: string
}

/** A Markdown file of the content folder. */
export interface ContentPage {
  /** Relative to the content folder, without the extension. */
  slug: string
  /** Relative to the source folder. */
  file: string
  /** The whole file, decoded. */
  text: string
  frontMatter: FrontMatter
  /** The Markdown after the front matter, and the line that it starts on. */
  body: string
  bodyLine: number
  /** Its `demo` fences, in order. `line` is the first line of code, in the file. */
  demos: { language: 'html' | 'scss' | 'sass'; code: string; line: number }[]
}

export interface FrontMatter {
  title?: string
  description?: string
  order?: number
  /** Any word. `upcoming` lists a component that has no Sass yet. */
  status?: string
  component?: string
  /** Descriptions by name: `$gap`, `gap`, `$notices('margin')` or `notices.margin`. */
  variables?: { name: string; path: string[]; description: string; line: number }[]
}
