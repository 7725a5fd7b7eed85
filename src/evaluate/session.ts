import { randomUUID } from 'node:crypto'
import { hasCallbacks } from '../compiler/choose.ts'
import type { Compiler } from '../compiler/index.ts'
import type { Instrumented } from '../compiler/instrument.ts'
import { type Inputs, type Job, type Outcome, REPORT_PATH, type SourceLocation, type Task } from '../compiler/job.ts'
import { diskPath } from '../compiler/paths.ts'
import { serve, writtenDigest } from '../compiler/serve.ts'
import { digest } from '../compiler/sources.ts'
import type { Cache } from '../model/cache.ts'
import { resolveUrl } from '../sass/resolve.ts'
import { type Position, SourceText } from '../sass/source-text.ts'
import { memoize } from '../support/memoize.ts'
import { noCache } from '../support/no-cache.ts'
import type { Workspace } from './workspace.ts'

/** A position in a file as its author wrote it. */
export interface Origin extends Position {
  file: string
  offset: number
  /** Whether it is in code that was added to the file. */
  isAdded: boolean
}

/** The compiles of one evaluation, and their cache. */
export interface Session extends Workspace {
  cache: Cache
  /** Compiles, unless the cache or an earlier call has the outcome. */
  run(task: Task, seconds?: number): Promise<Outcome>
  compile(task: Task, seconds?: number): Promise<Outcome>
  /** What was cached for a task, if every file that its compile read is unchanged. */
  getCached<T>(kind: string, task: Task): T | undefined
  setCached(kind: string, task: Task, inputs: Inputs, value: unknown): void
  locate(task: Task, place: SourceLocation): Origin
  /** A file as it is written, with its line table. */
  source(path: string): SourceText
  /** The absolute path of every file that a compile has loaded. */
  loaded(): string[]
}

export function loadedPaths({ digests }: Inputs): string[] {
  return Object.keys(digests).filter((path) => path !== REPORT_PATH)
}

export function openSession(workspace: Workspace, compiler: Compiler, cache: Cache): Session {
  const { files, searchPaths, tree, options } = workspace
  const id = randomUUID()
  const jobOf = (task: Task, seconds = options.timeout): Job => ({ ...task, files, searchPaths, session: id, seconds })
  const keyOf = (kind: string, task: Task): string =>
    `sass:${digest(JSON.stringify([kind, compiler.name, searchPaths, task]))}`
  const source = memoize((path: string) => new SourceText(tree.read(path) ?? ''))
  const served = servedFiles(workspace, jobOf, source)
  const loaded = new Set<string>()
  const upToDate = new Map<string, boolean>()

  const runs = new Map<string, Promise<Outcome>>()

  async function compileUnlessCached(task: Task, seconds?: number): Promise<Outcome> {
    const known = session.getCached<Outcome>('outcome', task)
    if (known) return known
    const outcome = await session.compile(task, seconds)
    session.setCached('outcome', task, outcome.inputs, outcome)
    return outcome
  }

  function noteLoaded(inputs: Inputs): void {
    for (const path of loadedPaths(inputs)) loaded.add(diskPath(path))
  }

  function isCurrent(inputsKey: string, task: Task): boolean {
    const inputs = cache.get<Inputs>(inputsKey)
    if (!inputs) return false
    const job = jobOf(task)
    const isSame =
      Object.entries(inputs.digests).every(
        ([path, [written, given]]) =>
          writtenDigest(path, job, tree) === written || digest(served(task, path).text) === given,
      ) && inputs.loads.every(({ request, found }) => resolveUrl(request, searchPaths, tree).join() === found.join())
    if (isSame) noteLoaded(inputs)
    return isSame
  }

  const session: Session = {
    ...workspace,
    cache,
    run(task, seconds) {
      const key = keyOf('outcome', task)
      const outcome = runs.get(key) ?? compileUnlessCached(task, seconds)
      runs.set(key, outcome)
      return outcome
    },
    async compile(task, seconds) {
      const outcome = await compiler.run(jobOf(task, seconds))
      noteLoaded(outcome.inputs)
      return outcome
    },
    getCached<T>(kind: string, task: Task) {
      if (cache === noCache) return undefined
      const entry = cache.get<{ inputsKey: string; value: T }>(keyOf(kind, task))
      if (!entry) return undefined
      const isValid = upToDate.get(entry.inputsKey) ?? isCurrent(entry.inputsKey, task)
      upToDate.set(entry.inputsKey, isValid)
      return isValid ? entry.value : undefined
    },
    setCached(kind, task, inputs, value) {
      if (hasCallbacks(options) || inputs.isVolatile || cache === noCache) return
      const inputsKey = `sass:${digest(JSON.stringify([variantOf(task), inputs]))}`
      cache.set(inputsKey, inputs)
      cache.set(keyOf(kind, task), { inputsKey, value })
    },
    locate: (task, place) => served(task, place.path).locate(place),
    source,
    loaded: () => [...loaded].sort(),
  }
  return session
}

function variantOf({ purpose, muted, withoutRules, presets, dropped }: Task): string {
  return JSON.stringify([purpose, muted, withoutRules, presets, dropped])
}

type Served = Pick<Instrumented, 'text'> & { locate(position: Position): Origin }

/** The same text that the compiler's thread makes, for checking digests and tracing positions back. */
function servedFiles(
  { tree, fileOf }: Workspace,
  jobOf: (task: Task) => Job,
  source: Session['source'],
): (task: Task, path: string) => Served {
  function make(task: Task, path: string): Served {
    const { text, origin, isAdded } = serve(path, jobOf(task), tree)
    let lines: SourceText | undefined
    const file = fileOf(path)
    return {
      text,
      locate(position) {
        lines ??= new SourceText(text)
        const at = lines.offsetAt(position)
        const offset = origin(at)
        return { file, offset, isAdded: isAdded(at), ...source(path).positionAt(offset) }
      },
    }
  }

  const byVariant = new Map<string, (path: string) => Served>()
  const filesOf = memoize((task: Task) => {
    const files = byVariant.get(variantOf(task)) ?? memoize((path: string) => make(task, path))
    byVariant.set(variantOf(task), files)
    return files
  })
  return (task, path) => filesOf(task)(path)
}
