import { readFileSync } from 'node:fs'
import { createRequire, register } from 'node:module'
import { contentHash } from '../support/hash.ts'

const RELATIVE_IMPORT = /\b(?:from|import|require)\s*\(?\s*['"](\.{1,2}\/[^'"]+)['"]/g

/** Hands the version in a module's URL on to the modules that it imports by a relative path. */
const RESOLVE_HOOK = `export async function resolve(specifier, context, next) {
  const resolved = await next(specifier, context)
  const version = /\\?sassfolio\\w+$/.exec(context.parentURL ?? '')?.[0]
  return version && specifier.startsWith('.') ? { ...resolved, url: resolved.url + version } : resolved
}`

/** Node's module cache belongs to the process, and so does the record of what is in it. */
const loaded = new Map<string, string>()
let hasHook = false

/** The project's own files that a script loads, directly or through each other. A plugin is often one of them. */
export function importedFiles(script: string): string[] {
  const files = new Set([script])
  for (const file of files) {
    for (const [, specifier = ''] of readFileSync(file, 'utf8').matchAll(RELATIVE_IMPORT)) {
      try {
        files.add(createRequire(file).resolve(specifier))
      } catch {
        // It is in a comment, or else Node reports it when the script runs.
      }
    }
  }
  return [...files].slice(1)
}

/**
 * Node keeps a module for ever by its URL, and a CommonJS one by its path as well. This gives the query for a script's
 * URL under which the script and all that it imports run as they now are.
 */
export function versionQuery(script: string): string {
  const imported = importedFiles(script)
  const hashes = new Map(imported.map((file) => [file, contentHash(readFileSync(file))]))
  const isStale = [...hashes].some(([file, hash]) => (loaded.get(file) ?? hash) !== hash)
  // A hook slows every later import, so it waits until a file has changed under a running process.
  if (isStale && !hasHook) register(`data:text/javascript,${encodeURIComponent(RESOLVE_HOOK)}`)
  hasHook ||= isStale
  for (const [file, hash] of hashes) loaded.set(file, hash)
  const require = createRequire(script)
  for (const file of [require.resolve(script), ...imported]) delete require.cache[file]
  return `?sassfolio${contentHash(readFileSync(script), ...hashes.values())}`
}
