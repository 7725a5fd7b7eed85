import type { Task } from '../compiler/job.ts'
import type { Item } from '../model/item.ts'
import { configures } from '../sass/loads.ts'
import { groupBy } from '../support/group-by.ts'
import { canonicalName, declaredName } from '../support/names.ts'
import type { LoadGraph } from './load-graph.ts'
import type { LoadedLibrary, Omissions } from './loaded-library.ts'
import type { Session } from './session.ts'
import { configuresModules, modulesTask, unloadedModules } from './unloaded-files.ts'
import { withUsers } from './users.ts'
import { type Values, valuesOf } from './values.ts'
import type { Workspace } from './workspace.ts'

/**
 * The files that only write CSS. Examples do not show that CSS, and it takes most of the time of a compile, so these
 * are served empty, and the others without their style rules, once Sass has confirmed that every variable then has the
 * value that it had with them. Where it has not, the next try keeps more.
 */
export async function mutedFiles(library: LoadedLibrary, session: Session): Promise<Omissions> {
  const { graph } = library
  const roots = library.loads.map(({ file }) => file)
  const nameOf = (item: Item): string => canonicalName(declaredName(item))
  const valueIn = (values: Values, item: Item) => values.get(session.pathOf(item.file))?.get(nameOf(item))
  const variables = session.reading.items.filter(({ kind }) => kind === 'variable')
  // The same compile gives the values of the unloaded modules, which saves loading the library for them.
  const modules = configuresModules(library) ? unloadedModules(library, session) : []
  let needed: string[] = []
  let presets: Task['presets']
  const loaded = new Set(library.files)
  const { files } = session.reading
  // With `meta.load-css()`, a mixin may write the rules of any file.
  const mayLoadCss = files.some(({ text }) => text.includes('load-css'))
  const styled = mayLoadCss ? [] : files.filter(({ path, hasStyles }) => hasStyles && loaded.has(path))
  for (let tries = 0; tries < 2; tries++) {
    const muted = stylesOnly(roots, graph, session, needed)
    if (muted.length === 0) break
    const withoutRules = (tries === 0 ? styled : [])
      .map(({ path }) => session.pathOf(path))
      .filter((path) => !muted.includes(path))
    const omissions = { muted, withoutRules, ...(presets && { presets }) }
    const compile = (some: string[]) => session.run(modulesTask(library.program, some, omissions), library.seconds)
    const withModules = await compile(modules)
    const { failure, notes } = withModules.failure ? await compile([]) : withModules
    if (failure && withoutRules.length > 0) continue
    if (failure) break
    const values = valuesOf({ notes: notes.filter(([kind]) => kind === 'values').slice(0, 1) })
    const changed = variables.filter((item) => {
      const value = valueIn(values, item)
      return value && value.computed !== valueIn(library.values, item)?.computed
    })
    if (changed.length === 0) return omissions
    // Most often a mixin has noted that it ran, and the first file to include it is enough to make it do so.
    // One that keeps a list of all that it ran for needs every file, so that list is given its last value.
    const lists = changed.filter((item) => /list|map/.test(valueIn(library.values, item)?.computedType ?? ''))
    const flags = changed.filter((item) => !lists.includes(item))
    needed = flags.flatMap(({ id }) => firstUser(id, roots.flatMap(graph.reachedFrom), session) ?? [])
    for (const [file, items] of groupBy(lists, (item) => item.file)) {
      presets ??= {}
      presets[session.pathOf(file)] = items.map((item) => [
        nameOf(item),
        valueIn(library.values, item)?.computed ?? '()',
      ])
    }
  }
  return { muted: [] }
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
  const reaching = withUsers([id], reading.items)
  const candidates = new Set(
    reading.files.flatMap(({ path, uses }) => (uses.some((use) => reaching.has(use.id)) ? path : [])),
  )
  return files.find((file) => candidates.has(file))
}
