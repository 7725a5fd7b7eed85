import type { Cache } from '../model/cache.ts'
import { contentHash } from '../support/hash.ts'

/** A value as JSON. What came from disk stays bytes until it is asked for. */
export type Stored = string | Buffer

export interface MemoryCache extends Cache {
  /** Ends a build: forgets what has long gone unused. */
  prune(): void
  /** Least recently used first. */
  stored(): Map<string, Stored>
  /** Whether anything was set. */
  isDirty(): boolean
}

// A few builds back, so that undoing an edit or switching back to a branch is quick.
const KEPT_BUILDS = 8
const KEPT_BYTES = 24 * 2 ** 20

const shortKey = (key: string): string => (/^[!-~]{1,80}$/.test(key) ? key : contentHash(key))

/** Holds JSON, so that no stage can change what a later build will be given. */
export function createMemoryCache(initial: Iterable<[string, Stored]> = []): MemoryCache {
  const entries = new Map<string, { json: Stored; usedIn: number }>()
  for (const [key, json] of initial) entries.set(key, { json, usedIn: -1 })
  let build = 0
  let changed = false

  function use(key: string, json: Stored): void {
    entries.delete(key)
    entries.set(key, { json, usedIn: build })
  }

  return {
    get<T>(key: string) {
      const short = shortKey(key)
      const json = entries.get(short)?.json
      if (json === undefined) return undefined
      use(short, json)
      return JSON.parse(json.toString()) as T
    },
    set(key, value) {
      use(shortKey(key), JSON.stringify(value))
      changed = true
    },
    prune() {
      let spare = KEPT_BYTES
      for (const [key, { json, usedIn }] of [...entries].reverse()) {
        if (usedIn === build) continue
        spare -= json.length
        if (spare < 0 || build - usedIn > KEPT_BUILDS) entries.delete(key)
      }
      build++
    },
    stored: () => new Map([...entries].map(([key, { json }]) => [key, json])),
    isDirty: () => changed,
  }
}
