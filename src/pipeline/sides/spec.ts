import path from 'node:path'
import { kindAt } from '../../support/paths.ts'

/** What a side of a diff names. `name` is how messages call it. */
export type SideSpec = { name: string } & (
  | { type: 'project' }
  | { type: 'folder'; folder: string }
  | { type: 'saved'; file: string }
  | { type: 'git'; ref: string }
  | { type: 'npm'; spec: string }
)

/** A path that exists wins over a git ref of the same name, which `git:` then asks for. Nothing means the project. */
export function parseSide(given: string | undefined, cwd: string): SideSpec {
  if (given === undefined) return { type: 'project', name: 'the working tree' }
  if (given.startsWith('npm:')) return { type: 'npm', name: given, spec: given.slice('npm:'.length) }
  if (given.startsWith('git:'))
    return { type: 'git', name: given.slice('git:'.length), ref: given.slice('git:'.length) }
  const location = path.resolve(cwd, given)
  const kind = kindAt(location)
  if (!kind) return { type: 'git', name: given, ref: given }
  if (kind === 'file') return { type: 'saved', name: given, file: location }
  if (location === cwd) return parseSide(undefined, cwd)
  const isSite = ['library.json', 'index.html'].every((name) => kindAt(path.join(location, name)))
  return isSite
    ? { type: 'saved', name: given, file: path.join(location, 'library.json') }
    : { type: 'folder', name: given, folder: location }
}
