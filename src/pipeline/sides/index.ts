import path from 'node:path'
import { savedSide, sourceSide } from '../../diff/side.ts'
import type { Side } from '../../model/diff.ts'
import type { Options } from '../../model/options.ts'
import { withTemporaryFolder } from '../../support/temporary-folder.ts'
import { analyze } from '../analyze.ts'
import { commitOf, copyCommit } from './git.ts'
import { type SideSettings, sideOptions } from './options.ts'
import { readSavedLibrary } from './saved.ts'
import type { SideSpec } from './spec.ts'

export interface LoadedSide {
  side: Side
  /** Its source folder on disk. For a git ref, the same folder of the working tree. */
  root?: string
}

/** The cache lives in the project, which a diff leaves untouched, and rendering demos would run a side's templates. */
async function readSide({ name, type }: SideSpec, options: Options): Promise<Required<LoadedSide>> {
  const { reading, evaluation } = await analyze({
    ...options,
    content: undefined,
    demos: { from: false },
    cache: false,
  })
  const origin = type === 'project' ? 'folder' : type
  return { side: sourceSide({ name, origin }, reading, evaluation), root: reading.root }
}

export async function loadSide(spec: SideSpec, settings: SideSettings): Promise<LoadedSide> {
  const { projectRoot } = settings.project
  const readFolder = async (root: string): Promise<Required<LoadedSide>> =>
    readSide(spec, await sideOptions(root, spec, settings))
  switch (spec.type) {
    case 'project':
      return readSide(spec, settings.project)
    case 'folder':
      return readFolder(spec.folder)
    case 'saved':
      return { side: savedSide(spec.name, readSavedLibrary(spec.file)) }
    case 'git':
      return withTemporaryFolder(async (folder) => {
        const copy = await copyCommit(await commitOf(spec.ref, projectRoot), projectRoot, folder)
        const { side, root } = await readFolder(copy)
        return { side, root: path.resolve(projectRoot, path.relative(copy, root)) }
      })
    case 'npm':
      return withTemporaryFolder(async (folder) => {
        const { copyPackage } = await import('./npm.ts')
        const { side } = await readFolder(await copyPackage(spec.spec, projectRoot, folder))
        return { side }
      })
  }
}
