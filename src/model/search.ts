export type NameKind =
  'mixin' | 'function' | 'variable' | 'placeholder' | 'rule' | 'key' | 'property' | 'class' | 'anchor' | 'page'

/** Something that a reader can look up by its name. */
export interface Name {
  kind: NameKind
  /** Without `$`, `%` or `.`. A custom property has its `--`. For a map key, the name of its map. */
  name: string
  /** A map key's. */
  path?: string[]
  /** Relative to the site's root, with the fragment. */
  url: string
  /** The title of its page. */
  page: string
  /** A line of plain text. */
  summary?: string
}

/** The prose of a page, as plain text, cut at each place that a link can land on. */
export interface SearchDocument {
  url: string
  title: string
  /** The part before the first heading has no `id`. */
  parts: { id?: string; kind: NameKind | 'heading'; title: string; text: string }[]
}
