import type { DemoSource } from './demo.ts'
import type { Severity } from './diagnostic.ts'
import type { Item } from './item.ts'
import type { Library } from './library.ts'

export interface Plugin {
  /** It names the plugin in messages, and comes before the codes of its rules. */
  name: string
  /** They are asked before Sassfolio's own, in order. */
  dialects?: Dialect[]
  rules?: CheckRule[]
  demoSources?: DemoSource[]
  /** Runs after Sass and before pages are planned. It may change the library in place, or return another. */
  // biome-ignore lint/suspicious/noConfusingVoidType: With `undefined`, a function without `return` would not fit.
  transformLibrary?(library: Library): Library | void | Promise<Library | void>
}

/** Comment lines that belong together, without their marks. */
export interface Comment {
  /** `silent` is `//`, `doc` is `///`, `poster` is fenced by `////`, and `loud` is a block comment. */
  style: 'silent' | 'doc' | 'poster' | 'loud'
  lines: string[]
  /** The line of `lines[0]`. */
  line: number
}

/** What a comment says of the declaration below it. */
export type Documentation = Partial<Pick<Item, 'title' | 'description' | 'access' | 'groups' | 'examples' | 'tags'>>

/** A way of writing documentation comments. Sassfolio's own dialects are given more than a plugin's. */
export interface Dialect<Block = Comment, Declaration = { item: Pick<Item, 'kind' | 'name' | 'params'> }> {
  /** It becomes the `dialect` of each item that it documents. */
  name: string
  matches(comment: Block): boolean
  read(comment: Block, declaration: Declaration): Documentation | undefined
}

export interface CheckContext {
  library: Library
  /** The items of the library itself, without vendored code and tests. */
  items: Item[]
  /** The text of a Sass or Markdown file, by its path from the source folder. */
  textOf(file: string): string | undefined
}

/** A place where a rule is broken. The code, the severity and the code frame are added for every rule alike. */
export interface Finding {
  message: string
  remedy?: string
  /** Relative to the source folder, as an item's is. */
  file: string
  line: number
}

/** A rule of `check`. Sassfolio's own rules are given more than a plugin's. */
export interface CheckRule<Context = CheckContext, Result = Finding> {
  /** In a report, the config and an ignore comment, a plugin's rule is written `plugin-name/code`. */
  code: string
  /** Where the config sets none. Default: `warning`. */
  severity?: Severity
  check(context: Context): Iterable<Result>
}
