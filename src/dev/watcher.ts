import path from 'node:path'
import { type FSWatcher, watch } from 'chokidar'
import { changedSince, fileState } from '../pipeline/file-state.ts'
import { entriesOf, type Inputs, isTemporary } from '../pipeline/inputs.ts'
import { statsOf } from '../support/paths.ts'

/** Long enough for an editor's truncate and write, or its two renames, to count as one save. */
const DEBOUNCE_MS = 5
const POLL_MS = 200

export interface Watcher {
  /** Watches these from now on. New ones that changed after `since`, when the build began, are reported at once. */
  setInputs(inputs: Inputs, out: string, since: number): void
  close(): Promise<void>
}

/** A native watch dies with its folder, so one that was removed and made again counts as a new input. */
function watchKey({ files, folders }: Inputs): string {
  return [...files, ...folders.map((folder) => `${folder}:${statsOf(folder)?.birthtimeMs}`)].join('\n')
}

/** Reports a change to an input file, and a name that joins or leaves an input folder. */
export function createWatcher(onChange: (paths: string[]) => void, { poll = false } = {}): Watcher {
  let files = new Set<string>()
  let folders = new Set<string>()
  let outputFolder = ''
  /** What was last reported of each path. Chokidar's initial scan takes time, and this shows what changed meanwhile. */
  let states = new Map<string, string>()
  let watcher: FSWatcher | undefined
  let currentKey: string | undefined
  let polling = poll
  let timer: NodeJS.Timeout | undefined
  const pending = new Set<string>()

  const stateOf = (file: string): string => (files.has(file) || !statsOf(file) ? fileState(file) : 'present')
  const listPaths = (): string[] => [
    ...files,
    ...[...folders].flatMap((folder) => entriesOf(folder, outputFolder).map(({ name }) => path.join(folder, name))),
  ]

  function isInput(file: string, isFolder: boolean): boolean {
    if (files.has(file) || folders.has(file)) return true
    return folders.has(path.dirname(file)) && file !== outputFolder && !isTemporary(path.basename(file), isFolder)
  }

  function reportChanges(): void {
    timer = undefined
    const changed = [...pending].filter((file) => stateOf(file) !== (states.get(file) ?? 'missing'))
    pending.clear()
    for (const file of changed) states.set(file, stateOf(file))
    if (changed.length > 0) onChange(changed.sort())
  }

  function enqueue(paths: string[]): void {
    for (const file of paths) pending.add(file)
    timer ??= setTimeout(reportChanges, DEBOUNCE_MS)
  }

  function restart(): void {
    void watcher?.close()
    const outsideFolders = [...files].filter((file) => !folders.has(path.dirname(file)))
    watcher = watch([...folders, ...outsideFolders], {
      depth: 0,
      ignoreInitial: true,
      atomic: false,
      ignorePermissionErrors: true,
      backend: polling ? 'polling' : 'native',
      pollingInterval: POLL_MS,
    })
      .on('all', (event, file) => {
        if (isInput(file, event.endsWith('Dir'))) enqueue([file])
      })
      .on('ready', () => enqueue([...states.keys(), ...listPaths()]))
      .on('error', () => {
        // The system has run out of watches, or this mount has none.
        if (polling) return
        polling = true
        restart()
      })
  }

  return {
    setInputs(inputs, out, since) {
      const key = watchKey(inputs)
      if (key === currentKey) return
      currentKey = key
      const previous = { files, folders, states }
      files = new Set(inputs.files)
      folders = new Set(inputs.folders)
      outputFolder = out
      const initialState = (file: string): string => {
        const wasWatched = files.has(file) ? previous.files.has(file) : previous.folders.has(path.dirname(file))
        if (wasWatched) return previous.states.get(file) ?? 'missing'
        return changedSince(file, since) ? 'outdated' : stateOf(file)
      }
      states = new Map(listPaths().map((file) => [file, initialState(file)]))
      restart()
    },
    async close() {
      clearTimeout(timer)
      await watcher?.close()
    },
  }
}
