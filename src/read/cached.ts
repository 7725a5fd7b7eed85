import type { Cache } from '../model/cache.ts'
import { contentHash } from '../support/hash.ts'
import { noCache } from '../support/no-cache.ts'

/** Gives a copy of its own to each caller, who may change it. `parts` are all that the result depends on. */
export async function cached<T>(cache: Cache, parts: string[], make: () => Promise<T>): Promise<T> {
  if (cache === noCache) return make()
  const key = `read:${contentHash(...parts)}`
  const known = cache.get<T>(key)
  if (known !== undefined) return known
  const made = await make()
  cache.set(key, made)
  return made
}
