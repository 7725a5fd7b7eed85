import type { Instrumented } from '../evaluate/instrument.ts'
import { loadsIn } from '../evaluate/statements.ts'
import { type LoadRequest, programPath } from '../sass/resolve.ts'
import { memoize } from '../support/memoize.ts'
import { type Inputs, type Job, pathOf } from './job.ts'
import type { Look } from './look.ts'
import { digest, type SourceTree, serve, writtenDigest } from './sources.ts'

const fs = process.getBuiltinModule('node:fs')
const nodePath = process.getBuiltinModule('node:path')
const { pathToFileURL } = process.getBuiltinModule('node:url')

/**
 * A folder that holds the files of a job as Sass is to see them, each under its own absolute path. Sass reads a file
 * far quicker than it can ask an importer for one, so the importer is left only the loads that are not relative.
 */
interface Mirror {
  /** Lays out all that the job's program loads, and nothing else. */
  prepare(job: Job, look: Look): Layout
}

export interface Layout {
  inputs: Inputs
  urlOf(path: string): string
  /** The real path behind a URL of the mirror, or behind a path in a stack trace. */
  realPath(location: string): string
  /** Takes the mirror out of one of Sass's messages. */
  unmirrored(message: string): string
  /** Resolves a load that Sass could not, and lays out what it reaches. */
  follow(request: LoadRequest): string[]
}

interface Served extends Pick<Instrumented, 'text' | 'loads'> {
  digest: string
  /** The digest of what it was made from. */
  source: string
}

export function openMirror(parent: string, label: string): Mirror {
  // Sass shortens the paths in its traces, so the mirror's own name must be one that no other folder has.
  const name = `${nodePath.basename(parent)}-${label}`
  const folder = nodePath.join(parent, name)
  const written = new Map<string, string>()
  const lastServed = new Map<string, Served>()
  // A drive's colon cannot stand in a file name, and Sass knows extensions in lower case alone.
  const fileOf = memoize((path: string): string =>
    nodePath.join(
      folder,
      path.replace(':', '@colon').replace(/\.\w+$/, (extension) => extension.toLowerCase()),
    ),
  )

  function served(path: string, job: Job, tree: SourceTree): Served {
    const source = writtenDigest(path, job, tree)
    const last = lastServed.get(path)
    if (last?.source === source) return last
    const { text, loads } = serve(path, job, tree)
    const fresh = { text, loads, digest: digest(text), source }
    lastServed.set(path, fresh)
    return fresh
  }

  function write(file: string, { text, digest }: Served): void {
    if (written.get(file) === digest) return
    // Overwriting makes some file systems flush.
    if (written.has(file)) fs.rmSync(file, { force: true })
    else fs.mkdirSync(nodePath.dirname(file), { recursive: true })
    written.set(file, '')
    fs.writeFileSync(file, text)
    written.set(file, digest)
  }

  return {
    prepare(job, { tree, resolve }) {
      // A cleaner of temporary files may have come by since a dev server's last compile.
      for (const file of written.keys()) if (!fs.existsSync(file)) written.delete(file)
      const inputs: Inputs = { loads: [], digests: {} }
      const program = programPath(job.places)
      const paths = new Map([[fileOf(program), program]])
      const followed = new Set<Inputs['loads'][number]>()

      function follow(request: LoadRequest): string[] {
        const answer = resolve(request)
        if (!followed.has(answer)) {
          followed.add(answer)
          inputs.loads.push(answer)
          for (const path of answer.found) add(path)
        }
        return answer.found
      }

      function add(path: string): void {
        if (path in inputs.digests) return
        const file = served(path, job, tree)
        inputs.digests[path] = [file.source, file.digest]
        const copy = fileOf(path)
        paths.set(copy, path)
        write(copy, file)
        for (const load of file.loads) follow({ ...load, from: path })
      }

      for (const load of loadsIn(job.program, job.syntax ?? 'scss')) {
        follow({ ...load, url: pathOf(load.url), from: program })
      }
      for (const file of written.keys()) if (!paths.has(file) && written.delete(file)) fs.rmSync(file, { force: true })

      return {
        inputs,
        follow,
        urlOf: (path) => pathToFileURL(fileOf(path)).href,
        realPath(location) {
          const path = location.startsWith('file:') ? pathOf(location) : location
          const start = path.indexOf(name)
          return (start >= 0 && paths.get(nodePath.join(folder, path.slice(start + name.length)))) || path
        },
        unmirrored: (message) => message.replace(new RegExp(`[^\\s"']*${name}`, 'g'), ''),
      }
    },
  }
}
