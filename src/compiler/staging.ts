import { loadsIn } from '../sass/loads.ts'
import { type LoadRequest, pathOf, programPath } from '../sass/resolve.ts'
import { memoize } from '../support/memoize.ts'
import type { FileSnapshot } from './file-snapshot.ts'
import type { Instrumented } from './instrument.ts'
import type { Inputs, Job, ResolvedLoad } from './job.ts'
import { serve, writtenDigest } from './serve.ts'
import { digest, type SourceTree } from './sources.ts'

const fs = process.getBuiltinModule('node:fs')
const nodePath = process.getBuiltinModule('node:path')
const { pathToFileURL } = process.getBuiltinModule('node:url')

/**
 * A temporary folder with the instrumented copy of each file that a job loads, under that file's own absolute path.
 * Sass reads a file far quicker than it can ask an importer for one, so it asks only for loads that are not relative.
 */
interface StagingFolder {
  /** Writes all that the job's program loads, and removes every other file. */
  stage(job: Job, snapshot: FileSnapshot): StagedFiles
}

export interface StagedFiles {
  inputs: Inputs
  /** The URL of a file's copy. */
  urlOf(path: string): string
  /** The file behind the URL of a copy, or behind its path in a stack trace. */
  originalPath(location: string): string
  withOriginalPaths(message: string): string
  /** Resolves a load that Sass could not, and stages what it reaches. */
  load(request: LoadRequest): string[]
}

interface Copy extends Pick<Instrumented, 'text' | 'loads'> {
  digest: string
  /** The digest of what it was made from. */
  source: string
}

export function createStagingFolder(parent: string, label: string): StagingFolder {
  // Sass shortens the paths in its traces, so the folder's own name must be one that no other folder has.
  const name = `${nodePath.basename(parent)}-${label}`
  const folder = nodePath.join(parent, name)
  const written = new Map<string, string>()
  const lastCopies = new Map<string, Copy>()
  // A drive's colon cannot stand in a file name, and Sass knows extensions in lower case alone.
  const copyPathOf = memoize((path: string): string =>
    nodePath.join(
      folder,
      path.replace(':', '@colon').replace(/\.\w+$/, (extension) => extension.toLowerCase()),
    ),
  )

  function copyOf(path: string, job: Job, tree: SourceTree): Copy {
    const source = writtenDigest(path, job, tree)
    const last = lastCopies.get(path)
    if (last?.source === source) return last
    const { text, loads } = serve(path, job, tree)
    const fresh = { text, loads, digest: digest(text), source }
    lastCopies.set(path, fresh)
    return fresh
  }

  function write(file: string, { text, digest }: Copy): void {
    if (written.get(file) === digest) return
    // Overwriting makes some file systems flush.
    if (written.has(file)) fs.rmSync(file, { force: true })
    else fs.mkdirSync(nodePath.dirname(file), { recursive: true })
    written.set(file, '')
    fs.writeFileSync(file, text)
    written.set(file, digest)
  }

  return {
    stage(job, { tree, resolve }) {
      // A cleaner of temporary files may have come by since a dev server's last compile.
      for (const file of written.keys()) if (!fs.existsSync(file)) written.delete(file)
      const inputs: Inputs = { loads: [], digests: {} }
      const program = programPath(job.searchPaths)
      const paths = new Map([[copyPathOf(program), program]])
      const seen = new Set<ResolvedLoad>()

      function load(request: LoadRequest): string[] {
        const resolved = resolve(request)
        if (!seen.has(resolved)) {
          seen.add(resolved)
          inputs.loads.push(resolved)
          for (const path of resolved.found) add(path)
        }
        return resolved.found
      }

      function add(path: string): void {
        if (path in inputs.digests) return
        const file = copyOf(path, job, tree)
        inputs.digests[path] = [file.source, file.digest]
        const copy = copyPathOf(path)
        paths.set(copy, path)
        write(copy, file)
        for (const rule of file.loads) load({ ...rule, from: path })
      }

      for (const rule of loadsIn(job.program, job.syntax ?? 'scss')) load({ ...rule, from: program })
      for (const file of written.keys()) if (!paths.has(file) && written.delete(file)) fs.rmSync(file, { force: true })

      return {
        inputs,
        load,
        urlOf: (path) => pathToFileURL(copyPathOf(path)).href,
        originalPath(location) {
          const path = location.startsWith('file:') ? pathOf(location) : location
          const start = path.indexOf(name)
          return (start >= 0 && paths.get(nodePath.join(folder, path.slice(start + name.length)))) || path
        },
        withOriginalPaths: (message) => message.replace(new RegExp(`[^\\s"']*${name}`, 'g'), ''),
      }
    },
  }
}
