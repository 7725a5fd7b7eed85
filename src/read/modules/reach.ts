import path from 'node:path'
import type { Reach } from '../../model/item.ts'
import type { PackageFacts, SourceFile } from '../../model/reading.ts'
import { compareBy } from '../../support/compare-by.ts'
import { memoize } from '../../support/memoize.ts'
import { defaultNamespace } from '../../support/names.ts'
import { contains, storedPath } from '../../support/paths.ts'
import type { ParsedItem } from '../file-reading.ts'
import { isImportOnly, loadName, moduleName } from '../paths.ts'
import { hasPrivateName, type Modules } from './modules.ts'

/** What users write before a file's path: the package's name, or else the path from their project to the source. */
export function urlPrefix(root: string, projectRoot: string, facts: PackageFacts): string {
  const { name, folder, isPrivate, builtRoot = root } = facts
  if (name && folder && !isPrivate && contains(folder, root))
    return path.posix.join(name, storedPath(folder, builtRoot))
  return contains(projectRoot, root) ? storedPath(projectRoot, root) : path.basename(root)
}

export function reachOf(file: string, prefix: string, modules: Modules): Reach {
  const url = [prefix, moduleName(file)].filter(Boolean).join('/') || 'index'
  if (isImportOnly(file) || modules.isLegacy(file)) return { rule: 'import', file, url }
  return { rule: 'use', file, url, namespace: namespaceFor(url) }
}

/** The default namespace, made into a name that Sass takes. */
export function namespaceFor(url: string): string {
  return (
    defaultNamespace(url)
      .replace(/[^\p{L}\p{N}_-]+/gu, '-')
      .replace(/^[\d-]+/, '') || 'library'
  )
}

/** Gives each item the name and the rule of the most public file that exports it. */
export function assignReach(files: SourceFile[], facts: PackageFacts, modules: Modules): void {
  const depthOf = memoize((file: string) => loadName(file).split('/').filter(Boolean).length)
  const byRank = files
    .filter((file) => !isImportOnly(file.path))
    .sort(
      compareBy(
        ({ role }) => Number(role !== 'library'),
        ({ path }) => (facts.entries.includes(path) ? facts.entries.indexOf(path) : facts.entries.length),
        ({ path }) => depthOf(path),
        ({ path }) => Number(isPartial(path)),
        ({ path }) => -modules.membersOf(path).length,
        ({ path }) => path,
      ),
    )
  const reached = new Set<ParsedItem>()
  for (const file of byRank) {
    for (const { parsed, name, fixed } of modules.membersOf(file.path)) {
      const { item } = parsed
      if (reached.has(parsed) || (file.reach.rule === 'use' && hasPrivateName(parsed))) continue
      reached.add(parsed)
      item.reach = file.reach
      if (item.kind === 'variable') item.configurable = Boolean(item.isDefault) && !fixed
      if (name !== item.name) Object.assign(item, { declaredName: item.name, name })
    }
  }
}

/** An index file is the entry point of its folder, with or without an underscore. */
function isPartial(file: string): boolean {
  return /^_(?!index\.)/.test(path.posix.basename(file))
}
