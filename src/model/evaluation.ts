import type { Diagnostic } from './diagnostic.ts'
import type { Library } from './library.ts'
import type { CompiledTokens } from './property.ts'

/** What Sass says of a reading. */
export interface Evaluation {
  /** The reading's items with their computed values and compiled examples, and the diagnostics so far. */
  library: Library
  /** Absent where the library does not compile. */
  stylesheet?: Stylesheet
  /** Why it does not compile. */
  failure?: string
  /** Why it gives no CSS though it compiles, and what would give some. */
  noCss?: string
  /** The name and version of the Sass that compiled it. */
  sass?: string
  /** The CSS of the files that no entry point loads. */
  optional?: OptionalStyles[]
  /** Every selector of the stylesheet, in order. */
  selectors: CompiledSelector[]
  /** Absent where the library does not compile. `tokens/` makes the library's `properties` of it. */
  tokens?: CompiledTokens
  /** The results of Sass `demo` fences, by `file:line` of the fence's code. */
  demos: Record<string, { code?: string; css?: string; result?: string; error?: string }>
  /** The files that only write CSS, and that examples were compiled without. Relative to the source folder. */
  muted?: string[]
  /** Those of the library's diagnostics that come from Sass. */
  diagnostics?: Diagnostic[]
  /** The absolute path of every file that any compile loaded. */
  loaded: string[]
}

export interface Stylesheet {
  /** The Sass that was compiled: the prelude, then a rule that loads the entry point. */
  program: string
  /** The rules of `program` that load the library: what the entry points need and then those, or else every root. */
  loads: LibraryLoad[]
  /** Expanded, with its comments. Empty for a library of mixins alone. */
  css: string
  /** JSON. Its sources are relative to the source folder. */
  sourceMap: string
  minified?: { css: string; sourceMap: string }
  /** The absolute paths of the files that this compile loaded. */
  loaded: string[]
  /** Each `url()` with a relative address, and the file that wrote it. */
  urls: { url: string; file: string }[]
}

/** What a file adds to the stylesheet when it is loaded after the library. */
export interface OptionalStyles {
  file: string
  css: string
  selectors: CompiledSelector[]
}

export interface LibraryLoad {
  rule: 'use' | 'import'
  /** Relative to the source folder. */
  file: string
  /** A mixin of that file, which is included to write the CSS. */
  include?: string
}

/** One complex selector of a style rule. */
export interface CompiledSelector {
  selector: string
  /** Every class that it names, unescaped. */
  classes: string[]
  specificity: [number, number, number]
  /** The at-rules around it, outermost first: `@media (min-width: 40em)`. */
  conditions: string[]
  /** The properties that its rule sets, with their values. */
  declarations: [string, string][]
  /** The file of its component: the one that includes the mixin with its text, unless that only assembles others. */
  file: string
  line?: number
  /** Where it joined the rule by `@extend`: the class or placeholder that it extends, with its `.` or `%`. */
  extends?: string
}
