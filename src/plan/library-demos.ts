import path from 'node:path'
import type { LibraryDemo } from '../model/demo.ts'
import { contains, storedPath } from '../support/paths.ts'
import type { SiteContext } from './context.ts'

/** A file's path from the project's root. For a library outside the project, that would be a path of the machine. */
export function projectPath({ reading, options }: SiteContext, file: string): string {
  const location = path.join(reading.root, file)
  const base = [options.projectRoot, reading.package.folder].find((folder) => folder && contains(folder, location))
  return base ? storedPath(base, location) : file
}

export function libraryDemos(site: SiteContext): LibraryDemo[] {
  return [...site.demos.byPage].flatMap(([page, demos]) =>
    demos.map(({ frame, origin, title, file }) => ({
      page,
      url: frame,
      origin,
      title,
      source: file && projectPath(site, file),
    })),
  )
}
