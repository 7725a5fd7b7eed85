import { lstatSync, readFileSync, type Stats } from 'node:fs'
import path from 'node:path'
import { contentHash } from '../support/hash.ts'
import { foldersOf } from './paths.ts'

/** What is at a path of the output folder. An obstacle is a link or a file in a folder's place, or the reverse. */
export type Found = { is: 'nothing' } | { is: 'file'; hash: string } | { is: 'link' } | { is: 'obstacle'; at: string }

export type Inspector = (sitePath: string) => Found

/** Looks at paths in `out` without following a link, since one could lead anywhere. */
export function createInspector(out: string): Inspector {
  const seen = new Map<string, Stats | undefined>()
  const stat = (sitePath: string): Stats | undefined => {
    if (!seen.has(sitePath)) seen.set(sitePath, lstatSync(path.join(out, sitePath), { throwIfNoEntry: false }))
    return seen.get(sitePath)
  }

  return (sitePath) => {
    for (const folder of foldersOf(sitePath)) {
      const stats = stat(folder)
      if (!stats) return { is: 'nothing' }
      if (!stats.isDirectory()) return { is: 'obstacle', at: folder }
    }
    const stats = stat(sitePath)
    if (!stats) return { is: 'nothing' }
    if (stats.isSymbolicLink()) return { is: 'link' }
    if (!stats.isFile()) return { is: 'obstacle', at: sitePath }
    return { is: 'file', hash: contentHash(readFileSync(path.join(out, sitePath))) }
  }
}
