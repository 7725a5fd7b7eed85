import { createHash } from 'node:crypto'
import type { Cache } from '../model/cache.ts'
import { noCache } from '../support/no-cache.ts'

/** Gives a copy of its own to each caller, who may change it. `parts` are all that the result depends on. */
export async function cached<T>(cache: Cache, parts: string[], make: () => Promise<T>): Promise<T> {
  if (cache === noCache) return make()
  const key = `read:${createHash('sha1').update(parts.join('\0')).digest('base64url')}`
  const known = cache.get<T>(key)
  if (known !== undefined) return known
  const made = await make()
  cache.set(key, made)
  return made
}
