import { openCompiler } from '../compiler/index.ts'
import type { Cache } from '../model/cache.ts'
import type { Options } from '../model/options.ts'
import { noCache } from '../support/no-cache.ts'
import { readCacheFile, writeCacheFile } from './cache-file.ts'
import { cacheBasePath } from './cache-folder.ts'
import { createMemoryCache } from './memory-cache.ts'

/** What outlives a stage: the running Sass compiler and the cache. */
export interface Toolchain {
  compiler: ReturnType<typeof openCompiler>
  cache: Cache
  /** Lets Sass end, and give its memory back, while the later stages run. */
  stopCompiler(): void
  /** Ends a build, so that the cache can forget what has gone unused. */
  prune(): void
  /** Stops Sass and saves the cache. */
  close(): Promise<void>
}

/** Starts Sass at once, so that it is ready by the time the files are read. `watch` is for more builds than one. */
export function openToolchain(options: Options, { watch = false } = {}): Toolchain {
  const compiler = openCompiler(options)
  const basePath = options.cache ? cacheBasePath(options) : undefined
  const file = basePath && `${basePath}.cache`
  const cache = file || watch ? createMemoryCache(file ? readCacheFile(file) : []) : undefined
  let stopping: Promise<void> | undefined
  const stopCompiler = (): void => {
    // The site is not the worse for a compiler that stops badly.
    stopping ??= compiler.close().catch(() => {})
  }
  return {
    compiler,
    cache: cache ?? noCache,
    stopCompiler,
    prune: () => cache?.prune(),
    async close() {
      stopCompiler()
      if (!watch) cache?.prune()
      if (file && cache?.isDirty()) writeCacheFile(file, cache.stored())
      await stopping
    },
  }
}

export async function withToolchain<T>(options: Options, work: (toolchain: Toolchain) => Promise<T>): Promise<T> {
  const toolchain = openToolchain(options)
  try {
    return await work(toolchain)
  } finally {
    await toolchain.close()
  }
}
