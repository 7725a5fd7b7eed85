import { readdirSync } from 'node:fs'
import path from 'node:path'
import { UserError } from '../support/user-error.ts'
import { kindAt } from './paths.ts'

const USUAL_FOLDERS = ['scss', 'sass', 'styles', 'stylesheets'].flatMap((name) =>
  ['', 'src', 'assets', 'app/assets'].map((parent) => path.join(parent, name)),
)

function holdsSass(folder: string, recursive: boolean): boolean {
  if (kindAt(folder) !== 'folder') return false
  const entries = readdirSync(folder, { withFileTypes: true })
  if (entries.some(({ name }) => /\.s[ac]ss$/i.test(name))) return true
  return (
    recursive &&
    entries.some(
      (each) => each.isDirectory() && each.name !== 'node_modules' && holdsSass(path.join(folder, each.name), true),
    )
  )
}

/** The one usual place that holds Sass, for a call that names none. */
export function findSource(projectRoot: string): string {
  const holding = (names: string[]): string[] => names.filter((name) => holdsSass(path.join(projectRoot, name), true))
  let found = holding(USUAL_FOLDERS)
  if (found.length === 0) found = holding(['src', 'lib'])
  if (found.length === 0 && holdsSass(projectRoot, false)) found = ['.']
  if (found.length === 1 && found[0]) return path.join(projectRoot, found[0])
  const message =
    found.length > 0
      ? `No source was given, and there is Sass in ${found.join(' and ')}.`
      : 'No source was given, and no usual folder (scss, sass, styles, src) holds Sass.'
  const remedy = `Name the folder, as in \`sassfolio build ${found[0] ?? 'path/to/scss'}\`, or set \`src\` in the config.`
  throw new UserError({ code: 'no-source', message, remedy }, 2)
}
