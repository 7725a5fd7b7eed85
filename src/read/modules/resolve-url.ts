import path from 'node:path'
import type { Load, PackageFacts } from '../../model/reading.ts'
import { storedPath } from '../../support/paths.ts'
import { SASS_EXTENSION } from '../paths.ts'

const USED = ['.scss', '.sass']
const IMPORTED = ['.import.scss', '.import.sass', ...USED]

type Resolver = (load: Load, from: string) => string | undefined

/** Finds the file of the library that a load reaches, in Sass's order: beside the loading file, then on the load paths. */
export function urlResolver(files: string[], root: string, loadPaths: string[], facts: PackageFacts): Resolver {
  const known = new Map(files.map((file) => [comparable(file), file]))
  const roots = [root, ...loadPaths]

  /** `written` is relative to the source folder. */
  function fileAt(written: string, isImport: boolean, from: string): string | undefined {
    const stem = comparable(written)
    const isWhole = SASS_EXTENSION.test(stem)
    const extensions = isImport ? IMPORTED : USED
    for (const each of isWhole ? [stem] : [stem, stem ? `${stem}/index` : 'index']) {
      const slash = each.lastIndexOf('/') + 1
      const partial = `${each.slice(0, slash)}_${each.slice(slash)}`
      for (const extension of isWhole ? [''] : extensions) {
        const file = known.get(each + extension) ?? known.get(partial + extension)
        if (file && file !== from) return file
      }
    }
    return undefined
  }

  const under = (folder: string, url: string): string => storedPath(root, path.resolve(folder, url))

  /** A library may load itself by its package's name. */
  function inOwnPackage(url: string, isImport: boolean, from: string): string | undefined {
    const name = url.replace(/^(pkg:|~)/, '')
    if (name === facts.name) return facts.entries.find((entry) => known.has(comparable(entry)))
    if (!facts.folder || !name.startsWith(`${facts.name}/`)) return undefined
    return fileAt(under(facts.folder, `.${name.slice(`${facts.name}`.length)}`), isImport, from)
  }

  function resolve({ rule, url }: Load, from: string): string | undefined {
    for (const folder of [`${root}/${from.slice(0, from.lastIndexOf('/') + 1)}`, ...roots]) {
      const file = fileAt(under(folder, unescaped(url)), rule === 'import', from)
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
