import { realpathSync } from 'node:fs'
import path from 'node:path'
import { contains, statsOf, storedPath } from '../../support/paths.ts'
import { ENGINES, engineForFile, TEMPLATE_EXTENSIONS } from './engines.ts'

const INCLUDABLE = new Set([...TEMPLATE_EXTENSIONS, '.html', '.svg'])

/** The paths that a name may stand for: as written, with an extension, or as the main file of a folder. */
function spellingsOf(name: string, from: string): string[] {
  // `@button` is a component's handle, and `@parts/button.twig` starts with a namespace.
  const names = name.startsWith('@') ? [name.slice(1), name.replace(/^@[^/]+\//, '')] : [name]
  const ofEngines = engineForFile(from) ? [] : ENGINES.map(({ languages }) => `.${languages[0]}`)
  const extensions = [...ofEngines, path.extname(from)]
  return names.flatMap((each) => [
    each,
    ...extensions.flatMap((extension) => [each + extension, path.join(each, path.basename(each) + extension)]),
  ])
}

/** Whether a real path lies in the folder, and neither in node_modules nor in anything hidden. */
export function isInside(bound: string, file: string): boolean {
  const folder = realpathSync(bound)
  return contains(folder, file) && !/(^|\/)(\.|node_modules(\/|$))/.test(storedPath(folder, file))
}

/**
 * The file that the template `from` includes by `name`. It is looked for in each folder from the template's own upwards,
 * then in the `bounds`. Only templates, HTML and SVG inside the bounds can be included, and no hidden file.
 */
export function findInclude(name: string, from: string, bounds: string[]): string | undefined {
  const folders: string[] = []
  const isInBounds = (folder: string): boolean => bounds.some((bound) => contains(bound, folder))
  for (let at = path.dirname(from); isInBounds(at) && at !== folders.at(-1); at = path.dirname(at)) folders.push(at)
  return [...folders, ...bounds]
    .flatMap((folder) => spellingsOf(name, from).map((spelling) => path.resolve(folder, spelling)))
    .filter((file) => INCLUDABLE.has(path.extname(file)) && statsOf(file)?.isFile())
    .find((file) => bounds.some((bound) => isInside(bound, realpathSync(file))))
}
