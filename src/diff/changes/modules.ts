import { posix } from 'node:path'
import type { Change } from '../../model/diff.ts'
import { isImportOnly, moduleName } from '../../read/paths.ts'
import { groupBy } from '../../support/group-by.ts'
import { isPublic, type Match } from '../match.ts'
import { type Candidate, removalsAndAdditions } from '../renames.ts'
import { memberKey, type SideIndex } from '../side-index.ts'
import { code, type Subject } from '../subject.ts'

export function moduleSubject(file: string): Subject {
  const name = moduleName(file) || 'index'
  return { kind: 'module', name, label: name, file }
}

/** The partials that the entry point loads. Index files are the entry points of their folders. */
function innerFiles({ library }: SideIndex): Set<string> {
  const inner = library.modules?.filter(({ file, inEntry }) => inEntry && /^_(?!index\.)/.test(posix.basename(file)))
  return new Set(inner?.map(({ file }) => file).filter((file) => file !== library.entry?.file))
}

/** The old files with something that users can no longer get in the way that they did. */
function filesWithLosses({ before, removed, pairs }: Match, classChanges: Change[]): Set<string | undefined> {
  const moved = pairs.filter((pair) => pair.isMoved || pair.before.reach?.file === pair.before.file)
  const lost = new Set(classChanges.filter(({ impact }) => impact === 'breaking').map(({ name }) => name))
  return new Set([
    ...[...removed, ...moved.map((pair) => pair.before)].filter(isPublic).map(({ file }) => file),
    ...before.library.classes.filter(({ name }) => lost.has(name)).map(({ file }) => file),
  ])
}

function candidatesOf(files: string[], { library }: SideIndex): Candidate[] {
  const items = groupBy(library.items, ({ file }) => file)
  const classes = groupBy(library.classes, ({ file }) => file)
  return files.map((file) => {
    const names = [...(items.get(file) ?? []).map(memberKey), ...(classes.get(file) ?? []).map(({ name }) => name)]
    const role = file === library.entry?.file ? 'entry point' : undefined
    return { subject: moduleSubject(file), texts: [names.sort().join(), role] }
  })
}

/** What a repository keeps in `src/` it may publish in `dist/`, so only two published versions can show a move. */
function folderMove({ before, after, isFolderMoved }: Match): Change[] {
  if (!isFolderMoved || before.origin !== 'npm' || after.origin !== 'npm') return []
  const [from = '', to = ''] = [before, after].map(({ library }) =>
    posix.join(library.package?.name ?? '', library.package?.source ?? ''),
  )
  const message = `Every module moves from ${code(from)} to ${code(to)}.`
  const names = { name: from, label: from, before: from, after: to, successor: to }
  return [{ kind: 'module', ...names, change: 'renamed', impact: 'breaking', message }]
}

/** The files that users load. A partial that only moves its contents behind the entry point is no change. */
export function moduleChanges(match: Match, classChanges: Change[]): Change[] {
  const { before, after, newFileOf } = match
  if (!before.library.modules || !after.library.modules) return []
  const [oldInner, newInner] = [innerFiles(before), innerFiles(after)]
  const losses = filesWithLosses(match, classChanges)
  const oldFiles = [...before.modules.values()]
  const kept = new Set(oldFiles.map(newFileOf))
  const removed = oldFiles.filter((file) => !newFileOf(file) && (!oldInner.has(file) || losses.has(file)))
  const added = [...after.modules.values()].filter((file) => !kept.has(file) && !isImportOnly(file))
  const changes = removalsAndAdditions(candidatesOf(removed, before), candidatesOf(added, after))
  return [...folderMove(match), ...changes.filter(({ change, file = '' }) => change !== 'added' || !newInner.has(file))]
}
