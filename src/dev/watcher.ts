import { type FSWatcher, realpathSync, watch } from 'node:fs'
import path from 'node:path'
import { changedSince, fileState } from '../pipeline/file-state.ts'
import { entriesOf, type Inputs, upFrom } from '../pipeline/inputs.ts'
import { statsOf } from '../support/paths.ts'

/** Long enough for an editor's truncate and write, or its two renames, to count as one save. */
const SETTLE_MS = 5
const POLL_MS = 200

export interface Watcher {
  /** Watches these from now on. New ones that changed after `since`, when the build began, are reported at once. */
  follow(inputs: Inputs, out: string, since: number): void
  close(): void
}

function nearestFolder(place: string): string {
  return upFrom(place).find((folder) => statsOf(folder)?.isDirectory()) ?? place
}

function linkTarget(file: string): string {
  try {
    return realpathSync.native(file)
  } catch {
    return file
  }
}

/**
 * Watches folders and not files, so that a save by rename is seen. An event only prompts a look at the disk, which is
 * all that polling does too, so events may come twice, late or merged.
 */
export function openWatcher(onChange: (paths: string[]) => void, { poll = false } = {}): Watcher {
  let files = new Map<string, string>()
  let folders = new Map<string, string[]>()
  let site = ''
  const handles = new Map<string, FSWatcher>()
  /** The inputs, their link targets and the folders above them. A watched folder may hold much else. */
  let relevant = new Set<string>()
  const suspects = new Set<string>()
  let settling: NodeJS.Timeout | undefined
  let polling = poll ? setInterval(look, POLL_MS) : undefined

  const namesIn = (folder: string): string[] => entriesOf(folder, site).map(({ name }) => path.join(folder, name))

  function look(): void {
    const changed = new Set(suspects)
    suspects.clear()
    for (const [file, before] of files) {
      const now = fileState(file)
      if (now !== before) changed.add(file)
      files.set(file, now)
    }
    for (const [folder, before] of folders) {
      const now = namesIn(folder)
      const gone = new Set(before)
      for (const name of now) if (!gone.delete(name)) changed.add(name)
      for (const name of gone) changed.add(name)
      folders.set(folder, now)
    }
    if (changed.size > 0) onChange([...changed].sort())
  }

  function lookSoon(): void {
    settling ??= setTimeout(() => {
      settling = undefined
      look()
    }, SETTLE_MS)
  }

  function listen(folder: string): void {
    try {
      const handle = watch(folder, (event, name) => {
        const isItself = !name || name === path.basename(folder)
        if (!isItself && !folders.has(folder) && !relevant.has(path.join(folder, name))) return
        if (event === 'rename') relistenSoon(folder, name)
        lookSoon()
      })
      handles.set(folder, handle.on('error', startPolling))
    } catch (error) {
      // The system has run out of watches, or this mount has none.
      if ((error as NodeJS.ErrnoException).code !== 'ENOENT') startPolling()
    }
  }

  /** A watch dies with its folder, even if another takes its name; and a folder that was missing may have come. */
  function relistenSoon(folder: string, name: string | null): void {
    const child = path.join(folder, name ?? '')
    const affected = name === path.basename(folder) ? [folder, child] : [child]
    const dead = affected.filter((place) => handles.has(place))
    for (const place of dead) {
      handles.get(place)?.close()
      handles.delete(place)
    }
    if (dead.length > 0 || statsOf(child)?.isDirectory()) relisten()
  }

  function relisten(): void {
    if (polling) return
    const targets = [...files.keys()].flatMap((file) => [file, linkTarget(file)])
    const parents = [...new Set([...folders.keys(), ...targets.map((file) => path.dirname(file))])]
    relevant = new Set([...targets, ...parents.flatMap(upFrom)])
    const wanted = new Set(parents.map(nearestFolder))
    for (const [folder, handle] of handles) {
      if (wanted.has(folder)) continue
      handle.close()
      handles.delete(folder)
    }
    for (const folder of wanted) if (!handles.has(folder)) listen(folder)
  }

  function startPolling(): void {
    polling ??= setInterval(look, POLL_MS)
  }

  return {
    follow(inputs, out, since) {
      site = out
      const newFiles = inputs.files.filter((file) => !files.has(file))
      const newFolders = inputs.folders.filter((folder) => !folders.has(folder))
      files = new Map(inputs.files.map((file) => [file, files.get(file) ?? fileState(file)]))
      folders = new Map(inputs.folders.map((folder) => [folder, folders.get(folder) ?? namesIn(folder)]))
      const fresh = [...newFiles, ...newFolders.flatMap(namesIn)]
      for (const place of fresh) if (changedSince(place, since)) suspects.add(place)
      relisten()
      lookSoon()
    },
    close() {
      clearTimeout(settling)
      clearInterval(polling)
      for (const handle of handles.values()) handle.close()
      handles.clear()
    },
  }
}
