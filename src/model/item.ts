import type { Presenter, PreviewTag } from './token.ts'

export type ItemKind = 'mixin' | 'function' | 'variable' | 'placeholder' | 'rule'

/** A top-level declaration, or a documented selector (`rule`). Names carry no `$`, `%` or `.`. */
export interface Item {
  /** Unique in the library, and unchanged when lines move. */
  id: string
  kind: ItemKind
  /** The name that users type, with any `@forward … as prefix-*` applied. */
  name: string
  /** The name in the source, where it differs. */
  declaredName?: string
  file: string
  line: number
  endLine: number
  /** The first line of its comment. */
  commentLine?: number
  /** Marks a `rule` that is a `///` comment on its own, or on an at-rule or declaration, which `value` then names. */
  isNote?: true
  /** `sassdoc`, `baseweb`, `kss`, `plain`, or the name of a plugin's. */
  dialect?: string
  access: 'public' | 'private'
  /** Page and fragment, relative to the site's root; only if it is shown. */
  url?: string
  title?: string
  /** Markdown. */
  description?: string
  /** From `@group`, or a KSS reference (`forms.checkbox`). */
  groups?: string[]
  /** The title of the heading comment that it is under in its file. */
  heading?: string
  /** The `@use` or `@import` rule that reaches it. Absent where none does. */
  reach?: Reach
  /** A mixin's or function's, from the signature; comments add to it. */
  params?: Param[]
  /** Whether a mixin takes a block. */
  takesContent?: boolean
  /** A variable's, as written, without flags. A rule's selector. */
  value?: string
  /** Whether a variable has `!default`. */
  isDefault?: boolean
  /** Whether `with (…)` on `reach`, or an assignment before its `@import`, sets the variable. */
  configurable?: boolean
  /** As `meta.inspect` prints it. */
  computed?: string
  /** As `meta.type-of` prints it. */
  computedType?: string
  /** The computed value with each `var()` followed; only where there is one, and it leads somewhere. */
  resolved?: string
  /** From Storybook's `@tokens` and `@presenter`. */
  presenter?: Presenter
  /** A map's leaves, in order. */
  entries?: Entry[]
  /** What comments, `@prop` and front matter say of a map's keys, also of those that only Sass can compute. */
  keyDescriptions?: KeyDescription[]
  examples?: Example[]
  /** A KSS block's. */
  modifiers?: { name: string; description?: string }[]
  /** From KSS's `Colors:`. */
  colors?: { name?: string; value: string; description?: string }[]
  /** From KSS's `Weight:`. A lighter section comes before the others of its level. */
  weight?: number
  /** From `sg-wrapper:`: the markup around its examples, which stand in for `<sg-wrapper-content/>`. */
  wrapper?: string
  /** The `@error` and `@warn` rules in its body. */
  raises?: { severity: 'error' | 'warning'; message: string }[]
  /** The library's members that its body, value or defaults name. */
  uses?: Use[]
  keyReads?: KeyRead[]
  tags?: Tags
}

export interface Reach {
  rule: 'use' | 'import'
  /** The file that the rule loads. */
  file: string
  /** What users write between the quotes. */
  url: string
  /** What precedes a member's name after `@use`. */
  namespace?: string
}

export interface Param {
  name: string
  /** From the signature. */
  default?: string
  /** Whether it is written `$name...`. */
  rest?: boolean
  type?: string
  description?: string
  /** The values that its comment allows. */
  options?: string
}

export interface Entry {
  /** Keys, unquoted. */
  path: string[]
  value?: string
  computed?: string
  computedType?: string
  resolved?: string
  description?: string
  line?: number
}

export interface KeyDescription {
  path: string[]
  description: string
}

export interface Example {
  /** `scss`, `sass`, `html` (also for `markup`) or whatever else the comment names. */
  language: string
  code: string
  title?: string
  /** Where its code starts in the item's file, or where `file` is named. */
  line?: number
  /** The KSS markup file that holds its code, relative to the source folder. */
  file?: string
  /** Marked by its author as a fragment or as meant to fail. */
  expect?: 'fragment' | 'error'
  css?: string
  /** The value of an example that is one expression. */
  result?: string
  error?: string
}

export interface Use {
  /** The id of the item that is used. */
  id: string
  line: number
}

/** A look-up in a map variable, directly or through a local that was merged from it. */
export interface KeyRead {
  /** The id of the map variable. */
  map: string
  /** The literal keys, as far as they are literal. */
  path: string[]
  line: number
  /** `get` needs the key, `probe` tests for it or has a fallback, `open` may read any key below `path`. */
  mode: 'get' | 'probe' | 'open'
  /** The parameter that was merged over the map, which makes this an option key. */
  param?: string
}

/** What a `@see`, `@alias` or `@require` tag names. */
export interface TagReference {
  name: string
  kind?: ItemKind
  description?: string
  url?: string
  line: number
  /** The id of the item that it names, if there is one. */
  id?: string
}

/** What an item's comment says, beyond its description and examples. Texts are Markdown. */
export interface Tags {
  /** As documented, whether or not the signature agrees. */
  params?: { name: string; type?: string; default?: string; description?: string; line: number }[]
  props?: { path: string[]; type?: string; default?: string; description?: string; line: number }[]
  returns?: { type?: string; description?: string }
  type?: string
  content?: string
  output?: string
  /** Empty where the tag gives no reason. */
  deprecated?: string
  /** From KSS's `Experimental:`. */
  experimental?: string
  since?: { version: string; description?: string }[]
  throws?: string[]
  todo?: string[]
  authors?: string[]
  links?: { url: string; caption?: string }[]
  see?: TagReference[]
  alias?: TagReference
  /** Only those that are written; `uses` has the ones found in the code. */
  requires?: TagReference[]
  previews?: PreviewTag[]
  /** The results of the user's own annotations, by name. */
  custom?: Record<string, unknown>
}
