import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync } from 'node:fs'
import path from 'node:path'
import { extract } from 'tar'
import { SASS_EXTENSION } from '../../read/paths.ts'
import { filesBelow } from '../../read/walk.ts'
import { loadsIn } from '../../sass/loads.ts'
import { syntaxOf } from '../../sass/syntax.ts'
import { UserError } from '../../support/user-error.ts'
import { PACKAGE_NAME, type PackageSpec, parseSpec } from './npm-spec.ts'
import { runProgram } from './programs.ts'

const LOADED_PACKAGE = new RegExp(`^(?:pkg:|~|(?:.*/)?node_modules/|(?:\\.\\./)+)?(${PACKAGE_NAME})`)

/** npm runs in the project's folder, where it finds the project's registry and credentials. */
async function download({ name, range }: PackageSpec, target: string, folder: string, cwd: string): Promise<void> {
  const destination = mkdtempSync(path.join(folder, 'tarball-'))
  const flags = [
    '--ignore-scripts',
    '--dry-run=false',
    '--json=false',
    '--loglevel=error',
    '--pack-destination',
    destination,
  ]
  const { ok, stderr } = await runProgram('npm', ['pack', `${name}@${range}`, ...flags], cwd)
  const [tarball] = readdirSync(destination)
  if (!ok || !tarball) {
    const lines = stderr.split('\n').map((line) => line.replace(/^npm (error|ERR!)\s*/, ''))
    const cause = lines.find((line) => line && !/^(code|errno|syscall) /.test(line)) ?? ''
    const remedy = `\`npm view ${name} versions\` lists the versions that your registry has.`
    throw new UserError({ code: 'npm-failed', message: `npm cannot get ${name}@${range}: ${cause}`, remedy })
  }
  mkdirSync(target, { recursive: true })
  const filter = (file: string, entry: object): boolean =>
    'type' in entry && entry.type === 'File' && /\.(s[ac]ss|css|json)$/i.test(file)
  await extract({ file: path.join(destination, tarball), cwd: target, strip: 1, filter, preserveOwner: false })
}

/** The dependencies that a package's Sass loads, by the name that it loads them by. Its others are of no use here. */
function sassDependencies(root: string): Map<string, PackageSpec> {
  const { dependencies, peerDependencies, optionalDependencies } = JSON.parse(
    readFileSync(path.join(root, 'package.json'), 'utf8').trim(),
  )
  const declared: Record<string, unknown> = { ...peerDependencies, ...optionalDependencies, ...dependencies }
  const loaded = new Map<string, PackageSpec>()
  if (Object.keys(declared).length === 0) return loaded
  for (const file of filesBelow(root, { wants: (each) => SASS_EXTENSION.test(each) })) {
    for (const { url } of loadsIn(readFileSync(file, 'utf8'), syntaxOf(file))) {
      const name = LOADED_PACKAGE.exec(url)?.[1] ?? ''
      const range = declared[name]
      const spec =
        typeof range === 'string' && parseSpec(range.startsWith('npm:') ? range.slice(4) : `${name}@${range || '*'}`)
      if (spec) loaded.set(name, spec)
    }
  }
  return loaded
}

/**
 * Unpacks a package into `folder`, beside the packages that its Sass loads, and gives its root. Nothing is installed,
 * so no script of any of them can run.
 */
export async function copyPackage(text: string, cwd: string, folder: string): Promise<string> {
  const main = parseSpec(text)
  if (!main) {
    const remedy = 'Write npm:name@version, as in npm:my-kit@2.1.0. A range or a tag may stand for the version.'
    throw new UserError(
      { code: 'unknown-side', message: `npm:${text} does not name a package of a registry.`, remedy },
      2,
    )
  }
  const rootOf = (name: string): string => path.join(folder, 'node_modules', name)
  const seen = new Set([main.name])
  async function copy(name: string, spec: PackageSpec): Promise<void> {
    await download(spec, rootOf(name), folder, cwd)
    if (!existsSync(path.join(rootOf(name), 'package.json'))) return
    const missing = [...sassDependencies(rootOf(name))].filter(([each]) => !seen.has(each))
    for (const [each] of missing) seen.add(each)
    // Without a dependency the side does not compile, which the diff then says.
    await Promise.allSettled(missing.map(([each, dependency]) => copy(each, dependency)))
  }
  await copy(main.name, main)
  return rootOf(main.name)
}
