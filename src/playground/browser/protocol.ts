/** A reader's value for a variable, or for one entry of its map. */
export interface Change {
  /** The item's id. */
  variable: string
  path: string[]
  value: string
}

/** The `data-*` attributes of the page's script. Files are relative to the site's root. */
export interface Settings {
  editor: string
  styles: string
  worker: string
  sources: string
  /** The seconds that one compile may take. */
  limit: string
  /** Why Sass cannot run in the browser. Then there is no worker. */
  unavailable?: string
}

export interface ComputedRow {
  path: string[]
  value: string
  type: string
}

export interface CompiledLibrary {
  /** The changes that name something in the library. */
  changes: Change[]
  /** How many changes named nothing, and were left out. */
  dropped: number
  /** The Sass that a reader pastes into a project to get this CSS. */
  paste: string
  css: string
  /** The CSS with each `url()` pointing at the site's copy of the file. */
  demoCss: string
  /** By item id: the variable, then its map's entries. */
  computed: Record<string, ComputedRow[]>
}

export interface ExampleSource {
  code: string
  language: 'scss' | 'sass'
  /** The id of the item that it belongs to. */
  item?: string
}

export type CompiledExample = { result: string; demoCss: string } | { error: string }

export interface Jobs {
  library: { request: { changes: Change[]; watched: string[] }; reply: CompiledLibrary }
  examples: { request: { changes: Change[]; examples: ExampleSource[] }; reply: CompiledExample[] }
}

export type WorkerRequest =
  { job: 'start'; sources: string } | { [Job in keyof Jobs]: { job: Job } & Jobs[Job]['request'] }[keyof Jobs]

export type WorkerReply = { reply: unknown } | { error: string }
