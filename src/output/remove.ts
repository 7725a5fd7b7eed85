import { readdirSync, rmdirSync, unlinkSync } from 'node:fs'
import path from 'node:path'
import { createInspector } from './inspect.ts'
import type { Entry } from './manifest.ts'
import { foldersOf } from './paths.ts'
import { retryWhileBusy } from './retry.ts'

export interface Removal {
  removed: string[]
  /** Listed files that someone has since edited or replaced. They stay, and are theirs from now on. */
  kept: string[]
}

/** Removes the listed files that are still as we wrote them, and the folders that this leaves empty. */
export function removeFiles(out: string, entries: Entry[]): Removal {
  const find = createInspector(out)
  const written = new Set(entries.map((entry) => `${entry.hash} ${entry.path}`))
  const removal: Removal = { removed: [], kept: [] }
  const folders = new Set<string>()
  for (const sitePath of new Set(entries.map((entry) => entry.path))) {
    const found = find(sitePath)
    if (found.is === 'file' && written.has(`${found.hash} ${sitePath}`)) {
      retryWhileBusy(() => unlinkSync(path.join(out, sitePath)))
      removal.removed.push(sitePath)
    } else if (found.is !== 'nothing') {
      removal.kept.push(sitePath)
      continue
    }
    for (const folder of foldersOf(sitePath)) folders.add(folder)
  }
  for (const folder of [...folders].sort().reverse()) {
    if (find(folder).is !== 'nothing') removeIfEmpty(path.join(out, folder))
  }
  return removal
}

function removeIfEmpty(folder: string): void {
  if (readdirSync(folder).length === 0) rmdirSync(folder)
}
