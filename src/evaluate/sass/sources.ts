import { type Instrumented, instrument, type Treatment } from '../instrument.ts'
import { type FileTree, folderOf } from '../resolve.ts'
import { syntaxOf } from '../statements.ts'
import { type Job, REPORT_PATH } from './job.ts'
import { REPORT_MODULE } from './report.ts'

// This folder is also bundled as the text of a worker, where an import of a built-in module could not be resolved.
const fs = process.getBuiltinModule('node:fs')
const { createHash } = process.getBuiltinModule('node:crypto')

/** `C:\a` becomes `/C:/a`, so that every system's paths can be the paths of URLs. */
export function sassPath(diskPath: string, platform = process.platform): string {
  return platform === 'win32' ? `/${diskPath.replaceAll('\\', '/')}` : diskPath
}

export function diskPath(path: string, platform = process.platform): string {
  return platform === 'win32' ? path.slice(1).replaceAll('/', '\\') : path
}

export function digest(text: string): string {
  return createHash('sha1').update(text).digest('base64url')
}

/** The library's files laid over the disk. Each question is put to the disk once. */
export function fileTree(files: Job['files']): FileTree {
  const spelling = (path: string): string => path.replace(/\.\w+$/, (extension) => extension.toLowerCase()).normalize()
  const known = new Map([REPORT_PATH, ...Object.keys(files)].map((path) => [spelling(path), path]))
  const stat = askOnce((path) => fs.statSync(path, { throwIfNoEntry: false }))
  const read = askOnce((path) =>
    fs
      .readFileSync(path, 'utf8')
      .replace(/^\uFEFF/, '')
      .replace(/\r\n?/g, '\n'),
  )
  const real = askOnce((path) => sassPath(fs.realpathSync(path)))
  // A load tries a dozen names, and one listing rules out most of them.
  const folded = (name: string): string => name.toLowerCase().normalize()
  const listing = askOnce((folder) => new Set(fs.readdirSync(folder).map(folded)))
  const isListed = (path: string): boolean =>
    path === REPORT_PATH || (listing(`${folderOf(path)}/`)?.has(folded(path.slice(path.lastIndexOf('/') + 1))) ?? false)
  return {
    find: (path) =>
      isListed(path) ? (known.get(spelling(path)) ?? (stat(path)?.isFile() ? path : undefined)) : undefined,
    read: (path) => (path === REPORT_PATH ? REPORT_MODULE : (files[path] ?? read(path))),
    realFolder: (path) => (stat(path)?.isDirectory() ? real(path) : undefined),
  }
}

function askOnce<T>(ask: (diskPath: string) => T): (path: string) => T | undefined {
  const answers = new Map<string, T | undefined>()
  return (path) => {
    if (answers.has(path)) return answers.get(path)
    try {
      answers.set(path, ask(diskPath(path)))
    } catch {
      answers.set(path, undefined)
    }
    return answers.get(path)
  }
}

/** Nothing for a file that is served empty. */
function treatmentOf(path: string, job: Job): Treatment | undefined {
  if (job.muted?.includes(path)) return undefined
  const isProbed = job.purpose !== 'sketch' && path in job.files
  return {
    variables: job.purpose === 'examples' ? 'reassigned' : isProbed ? 'declared' : [],
    marksOutput: job.purpose === 'stylesheet',
    dropped: job.dropped?.[path] ?? [],
  }
}

/** Covers all that `serve` goes by. */
export function writtenDigest(path: string, job: Job, tree: FileTree): string {
  return digest(`${JSON.stringify(treatmentOf(path, job))}${tree.read(path)}`)
}

/** The text that Sass is given for a file. */
export function serve(path: string, job: Job, tree: FileTree): Instrumented {
  const treatment = treatmentOf(path, job)
  const source = (treatment && tree.read(path)) ?? ''
  if (treatment && path !== REPORT_PATH && !/\.css$/i.test(path))
    return instrument(path, source, syntaxOf(path), treatment)
  return { text: source, loads: [], origin: (offset) => offset, isAdded: () => false }
}
