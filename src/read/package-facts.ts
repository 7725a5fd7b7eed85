import { existsSync } from 'node:fs'
import path from 'node:path'
import { fieldAt } from '../config/project/data-files.ts'
import { sourceOfBuilt } from '../config/project/folders.ts'
import { offeredFiles } from '../config/project/manifest.ts'
import type { Diagnostic } from '../model/diagnostic.ts'
import type { Options } from '../model/options.ts'
import type { PackageFacts } from '../model/reading.ts'
import { ancestorsOf, contains, storedPath } from '../support/paths.ts'
import { loadText } from './load-text.ts'

type Manifest = Record<string, unknown>

/** The file that the `package` option names, or else the nearest package.json at or above `root`. */
export function manifestFor(root: string, options: Options): string | undefined {
  return typeof options.package === 'string'
    ? path.resolve(options.projectRoot, options.package)
    : ancestorsOf(root)
        .map((folder) => path.join(folder, 'package.json'))
        .find(existsSync)
}

export function packageFacts(
  file: string | undefined,
  root: string,
  options: Options,
  diagnostics: Diagnostic[],
): PackageFacts {
  const onDisk = file ? readManifest(file, storedPath(root, file), diagnostics) : {}
  const manifest = typeof options.package === 'object' ? { ...onDisk, ...options.package } : onDisk
  const folder = file && path.dirname(file)
  const entries = folder ? entriesOf(manifest, folder, root) : []
  const copied = entries.find(({ offered, source }) => offered !== source)
  return {
    folder,
    name: text(manifest.name),
    version: text(manifest.version),
    description: text(manifest.description),
    homepage: text(manifest.homepage),
    repository: repositoryUrl(manifest.repository),
    directory: text(fieldAt(manifest.repository, 'directory')),
    isPrivate: manifest.private === true || undefined,
    entries: entries.map(({ source }) => storedPath(root, source)),
    builtRoot: copied && path.resolve(path.dirname(copied.offered), path.relative(path.dirname(copied.source), root)),
  }
}

/** Each file that the package offers, with the file of the source folder that it is a copy of, or else itself. */
function entriesOf(manifest: Manifest, folder: string, root: string): { offered: string; source: string }[] {
  return [...new Set(offeredFiles(manifest, folder))].map((offered) => {
    const original = sourceOfBuilt(folder, offered)
    return { offered, source: !contains(root, offered) && contains(root, original) ? original : offered }
  })
}

function readManifest(location: string, file: string, diagnostics: Diagnostic[]): Manifest {
  const loaded = loadText(location, file)
  try {
    return { ...JSON.parse(loaded.text ?? '') }
  } catch (error) {
    const cause = loaded.text === undefined ? loaded.diagnostics[0]?.message : (error as Error).message
    diagnostics.push({
      code: 'bad-package',
      severity: 'warning',
      message: `The package's name and version cannot be read: ${cause}`,
      remedy: 'Fix the file, or set the `package` option.',
      file,
    })
    return {}
  }
}

function text(value: unknown): string | undefined {
  return typeof value === 'string' && value ? value : undefined
}

const HOSTS: Record<string, string> = { github: 'github.com', gitlab: 'gitlab.com', bitbucket: 'bitbucket.org' }

/** Any user name or token in the address is left out. */
function repositoryUrl(repository: unknown): string | undefined {
  const address = (text(repository) ?? text(fieldAt(repository, 'url')))?.replace(/(\.git)?\/?(#.*)?$/, '') ?? ''
  const short = /^(?:(github|gitlab|bitbucket):)?([\w-]+\/[\w.-]+)$/.exec(address)
  if (short) return `https://${HOSTS[short[1] ?? 'github']}/${short[2]}`
  const full = /^(?:[a-z+]+:\/\/)?(?:[^@/]+@)?([\w-]+(?:\.[\w-]+)+(?::\d+(?=\/))?)[:/]([^\s]+)$/.exec(
    // The port of SSH is not that of the web.
    address.replace(/^((?:git\+)?ssh:\/\/[^/]*?):\d+(?=\/)/, '$1'),
  )
  return full ? `https://${full[1]}/${full[2]}` : undefined
}
