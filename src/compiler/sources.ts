import { type ParsedText, parseTolerant } from '../sass/parse-tolerant.ts'
import { type FileTree, folderOf } from '../sass/resolve-file.ts'
import { syntaxOf } from '../sass/syntax.ts'
import { memoize } from '../support/memoize.ts'
import { type Job, REPORT_PATH } from './job.ts'
import { diskPath, sassPath } from './paths.ts'
import { preprocess } from './preprocess.ts'
import { REPORT_MODULE } from './report.ts'

// This folder is also bundled as the text of a worker, where an import of a built-in module could not be resolved.
const fs = process.getBuiltinModule('node:fs')
const { createHash } = process.getBuiltinModule('node:crypto')

export function digest(text: string): string {
  return createHash('sha1').update(text).digest('base64url')
}

export interface SourceTree extends FileTree {
  parse(path: string): ParsedText
  digest(path: string): string
}

/** The library's files laid over the disk. Each path is read from the disk once. */
export function fileTree(files: Job['files']): SourceTree {
  const normalized = (path: string): string =>
    path.replace(/\.\w+$/, (extension) => extension.toLowerCase()).normalize()
  let known: Map<string, string> | undefined
  const stat = cachedRead((path) => fs.statSync(path, { throwIfNoEntry: false }))
  const read = cachedRead((path) =>
    preprocess(
      fs
        .readFileSync(path, 'utf8')
        .replace(/^\uFEFF/, '')
        .replace(/\r\n?/g, '\n'),
      path,
    ),
  )
  const real = cachedRead((path) => sassPath(fs.realpathSync(path)))
  // A load tries a dozen names, and one listing rules out most of them.
  const folded = (name: string): string => name.toLowerCase().normalize()
  const listing = cachedRead((folder) => new Set(fs.readdirSync(folder).map(folded)))
  const isListed = (path: string): boolean =>
    path === REPORT_PATH || (listing(`${folderOf(path)}/`)?.has(folded(path.slice(path.lastIndexOf('/') + 1))) ?? false)
  const textOf = (path: string): string | undefined =>
    path === REPORT_PATH ? REPORT_MODULE : (files[path] ?? read(path))
  return {
    find(path) {
      if (!isListed(path)) return undefined
      known ??= new Map([REPORT_PATH, ...Object.keys(files)].map((each) => [normalized(each), each]))
      return known.get(normalized(path)) ?? (stat(path)?.isFile() ? path : undefined)
    },
    read: textOf,
    parse: memoize((path: string) => parseTolerant(textOf(path) ?? '', syntaxOf(path))),
    digest: memoize((path: string) => digest(`${textOf(path)}`)),
    realFolder: (path) => (stat(path)?.isDirectory() ? real(path) : undefined),
  }
}

function cachedRead<T>(read: (diskPath: string) => T): (path: string) => T | undefined {
  return memoize((path: string) => {
    try {
      return read(diskPath(path))
    } catch {
      return undefined
    }
  })
}
