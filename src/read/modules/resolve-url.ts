import path from 'node:path'
import { storedPath } from '../../model/disk-paths.ts'
import type { Load, PackageFacts } from '../../model/reading.ts'
import { SASS_EXTENSION } from '../paths.ts'

type Resolver = (load: Load, from: string) => string | undefined

/** Finds the file of the library that a load reaches, in Sass's order: beside the loading file, then on the load paths. */
export function urlResolver(files: string[], root: string, loadPaths: string[], facts: PackageFacts): Resolver {
  const known = new Map(files.map((file) => [comparable(file), file]))
  const roots = [root, ...loadPaths]

  function fileAt(location: string, isImport: boolean, from: string): string | undefined {
    const stem = comparable(storedPath(root, location))
    const extensions = [...(isImport ? ['.import.scss', '.import.sass'] : []), '.scss', '.sass']
    const stems = SASS_EXTENSION.test(stem) ? [] : [stem, path.posix.join(stem, 'index')]
    for (const name of [stem, ...stems.flatMap((each) => extensions.map((extension) => each + extension))]) {
      const slash = name.lastIndexOf('/') + 1
      const file = known.get(name) ?? known.get(`${name.slice(0, slash)}_${name.slice(slash)}`)
      if (file && file !== from) return file
    }
    return undefined
  }

  /** A library may load itself by its package's name. */
  function inOwnPackage(url: string, isImport: boolean, from: string): string | undefined {
    const name = url.replace(/^(pkg:|~)/, '')
    if (name === facts.name) return facts.entries.find((entry) => known.has(comparable(entry)))
    if (!facts.folder || !name.startsWith(`${facts.name}/`)) return undefined
    return fileAt(path.join(facts.folder, name.slice(`${facts.name}/`.length)), isImport, from)
  }

  function resolve({ rule, url }: Load, from: string): string | undefined {
    for (const folder of [path.dirname(path.join(root, from)), ...roots]) {
      const file = fileAt(path.resolve(folder, unescaped(url)), rule === 'import', from)
      if (file) return file
    }
    return inOwnPackage(url, rule === 'import', from)
  }

  const answers = new Map<string, string | undefined>()
  return (load, from) => {
    if (load.url.startsWith('sass:')) return undefined
    const key = `${load.rule} ${from}\n${load.url}`
    if (!answers.has(key)) answers.set(key, resolve(load, from))
    return answers.get(key)
  }
}

function comparable(file: string): string {
  return file.normalize('NFC').replace(SASS_EXTENSION, (extension) => extension.toLowerCase())
}

function unescaped(url: string): string {
  try {
    return decodeURIComponent(url)
  } catch {
    return url
  }
}
