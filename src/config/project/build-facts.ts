/** What one of the project's own files says of how its Sass is built. Paths are absolute. */
export interface BuildFacts {
  /** The file that says it, as messages name it. */
  origin: string
  /** The folders that hold the Sass. */
  folders?: string[]
  /** The files that the project compiles or offers. */
  entries?: string[]
  loadPaths?: string[]
  /** Paths by the start of a URL. */
  alias?: Record<string, string[]>
  /** SCSS that the bundler puts at the top of each file that it compiles. */
  additionalData?: string
  title?: string
}
