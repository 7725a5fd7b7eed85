import type { Library } from '../model/library.ts'
import type { Options } from '../model/options.ts'

/** The library as the plugins leave it, or nothing if none of them changes libraries. */
export async function transformLibrary(given: Library, { plugins = [] }: Options): Promise<Library | undefined> {
  let library: Library | undefined
  for (const plugin of plugins) {
    // The dev server uses the given library again, so a plugin that changes it in place gets a copy.
    if (plugin.transformLibrary) library = (await plugin.transformLibrary(library ?? structuredClone(given))) ?? library
  }
  return library
}
