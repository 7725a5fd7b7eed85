export type Bytes = string | Uint8Array

/** A file of the site. Its content is made on demand, so that a dev server renders only what is asked for. */
export interface SiteFile {
  /** Relative to the site's root, with `/`, and not URL-encoded. */
  path: string
  content(): Bytes | Promise<Bytes>
}

/** A part of the site that brings its own script, such as search. Every page loads the script, deferred. */
export interface Feature {
  files: SiteFile[]
  /** Paths among `files`. */
  script: string
  stylesheet?: string
  /** The `data-*` attributes of the script's tag. */
  settings: Record<string, string>
}
