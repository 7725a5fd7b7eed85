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
  runtime: string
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
  /** Those that name something in the library. */
  changes: Change[]
  /** How many did not. */
  dropped: number
  paste: string
  css: string
  /** With the addresses that the site's assets have. */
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
  | { job: 'start'; runtime: string; sources: string }
  | { [Job in keyof Jobs]: { job: Job } & Jobs[Job]['request'] }[keyof Jobs]

export type WorkerReply = { reply: unknown } | { error: string }
