import { configures } from '../sass/loads.ts'
import { canonicalName, declaredName } from '../support/names.ts'
import type { LoadGraph } from './load-graph.ts'
import type { LoadedLibrary } from './loaded-library.ts'
import type { Session } from './session.ts'
import { valuesOf, withReport } from './values.ts'
import type { Workspace } from './workspace.ts'

/**
 * The files that only write CSS. Examples do not show that CSS, and it takes most of the time of a compile, so these
 * are served empty, once Sass has confirmed that every variable then has the value that it had with them.
 */
export async function mutedFiles(library: LoadedLibrary, session: Session): Promise<string[]> {
  const { graph } = library
  const roots = library.loads.map(({ file }) => file)
  let needed: string[] = []
  for (let tries = 0; tries < 2; tries++) {
    const muted = stylesOnly(roots, graph, session, needed)
    if (muted.length === 0) break
    const outcome = await session.run(
      { program: withReport(library.program), purpose: 'values', muted },
      library.seconds,
    )
    if (outcome.failure) break
    const values = valuesOf(outcome)
    const changed = session.reading.items.filter((item) => {
      const [path, name] = [session.pathOf(item.file), canonicalName(declaredName(item))]
      const value = item.kind === 'variable' && values.get(path)?.get(name)
      return value && value.computed !== library.values.get(path)?.get(name)?.computed
    })
    if (changed.length === 0) return muted
    // Most often a mixin has noted that it ran, and the first file to include it is enough to make it do so.
    needed = changed.flatMap(({ id }) => firstUser(id, roots.flatMap(graph.reachedFrom), session) ?? [])
  }
  return []
}

/** The paths of the files under `roots` that neither declare a member nor are the first to pass one on. */
export function stylesOnly(
  roots: string[],
  graph: LoadGraph,
  { reading, tree, pathOf }: Workspace,
  needed: string[] = [],
): string[] {
  const sources = new Map(reading.files.map((source) => [source.path, source]))
  const declaring = new Set(
    reading.items.flatMap(({ kind, file }) => (kind === 'rule' || kind === 'placeholder' ? [] : file)),
  )
  const roles = new Map<string, FileRole>()

  function visit(path: string): FileRole {
    const text = sources.get(path)?.text
    const isNeeded =
      needed.includes(path) || (text?.includes('with') === true && tree.parse(pathOf(path)).statements.some(configures))
    const role = { hasMembers: text === undefined || declaring.has(path), isNeeded }
    roles.set(path, role)
    for (const { rule, url, file } of graph.loadsOf(path)) {
      const known = roles.get(file ?? '')
      const loaded = known ?? (file ? visit(file) : { hasMembers: !url.startsWith('sass:'), isNeeded: false })
      role.hasMembers ||= loaded.hasMembers && (rule === 'forward' || (rule === 'import' && !known))
      role.isNeeded ||= loaded.isNeeded && !known
    }
    return role
  }

  for (const root of roots) if (!roles.has(root)) visit(root)
  return [...roles].flatMap(([file, { hasMembers, isNeeded }]) => (hasMembers || isNeeded ? [] : pathOf(file)))
}

interface FileRole {
  /** Its own, or those of a file that it is the first to pass on. */
  hasMembers: boolean
  /** Whether it has an effect on variables, itself or through a file that it is the first to load. */
  isNeeded: boolean
}

/** The first of `files` whose top-level code reaches an item. */
function firstUser(id: string, files: string[], { reading }: Workspace): string | undefined {
  const users = new Map<string, string[]>()
  for (const item of reading.items) {
    for (const use of item.uses ?? []) users.set(use.id, [...(users.get(use.id) ?? []), item.id])
  }
  const reaching = new Set([id])
  for (const each of reaching) for (const user of users.get(each) ?? []) reaching.add(user)
  const candidates = new Set(
    reading.files.flatMap(({ path, uses }) => (uses.some((use) => reaching.has(use.id)) ? path : [])),
  )
  return files.find((file) => candidates.has(file))
}
