import { statSync } from 'node:fs'
import path from 'node:path'
import type { Options } from '../../model/options.ts'
import type { PackageFacts, Reading } from '../../model/reading.ts'
import { contains, storedPath } from '../../support/paths.ts'
import { loadText } from '../load-text.ts'

const NAMES = ['README.md', 'readme.md', 'Readme.md', 'README.markdown']

/** The README of the source's package, or else of its project, and each path at which one was looked for. */
export function readReadme(
  root: string,
  { folder }: PackageFacts,
  { projectRoot }: Options,
): { readme?: Reading['readme']; inputs: string[] } {
  const home = folder ?? (contains(projectRoot, root) ? projectRoot : undefined)
  const inputs = home ? NAMES.map((name) => path.join(home, name)) : []
  const found = inputs.find((file) => statSync(file, { throwIfNoEntry: false })?.isFile())
  if (!found) return { inputs }
  const file = storedPath(root, found)
  const { text } = loadText(found, file)
  return { readme: text === undefined ? undefined : { file, text }, inputs }
}
