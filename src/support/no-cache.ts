import type { Cache } from '../model/cache.ts'

export const noCache: Cache = { get: () => undefined, set: () => {} }
