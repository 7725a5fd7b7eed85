import { existsSync, mkdirSync, realpathSync, symlinkSync, writeFileSync } from 'node:fs'
import path from 'node:path'
import { didYouMean } from '../../support/nearest.ts'
import { contains } from '../../support/paths.ts'
import { UserError } from '../../support/user-error.ts'
import { runProgram } from './programs.ts'

interface TreeEntry {
  isLink: boolean
  id: string
  file: string
}

/** Stylesheets, and the data files that say how they are built or that an importer may read. */
const WANTED = /\.(s[ac]ss|css|json)$/i
const LINK_MODE = '120000'

async function unknownRef(ref: string, cwd: string): Promise<UserError> {
  const refs = await runProgram('git', ['for-each-ref', '--format=%(refname:short)'], cwd)
  const sides = 'A side is a folder, a library.json, a git ref or npm:name@version.'
  if (!refs.ok) {
    const message = `${ref} is not a file or folder, and git finds no repository here: ${refs.stderr.split('\n')[0]}`
    return new UserError({ code: 'unknown-side', message, remedy: sides }, 2)
  }
  const remedy =
    didYouMean(ref, refs.stdout.toString().split('\n')) ?? `${sides} A shallow clone needs \`git fetch --tags\` first.`
  return new UserError({ code: 'unknown-side', message: `${ref} is not a file, a folder or a git ref.`, remedy }, 2)
}

export async function commitOf(ref: string, cwd: string): Promise<string> {
  const { ok, stdout } = await runProgram(
    'git',
    ['rev-parse', '--verify', '--quiet', '--end-of-options', `${ref}^{commit}`],
    cwd,
  )
  if (!ok) throw await unknownRef(ref, cwd)
  return stdout.toString().trim()
}

async function git(args: string[], cwd: string, input?: string): Promise<Buffer> {
  const { ok, stdout, stderr } = await runProgram('git', args, cwd, input)
  if (!ok) throw new UserError({ code: 'git-failed', message: `\`git ${args[0]}\` failed: ${stderr}` })
  return stdout
}

async function entriesOf(commit: string, cwd: string): Promise<TreeEntry[]> {
  const listing = await git(['ls-tree', '-r', '-z', '--full-tree', commit], cwd)
  return listing
    .toString()
    .split('\0')
    .flatMap((line) => {
      const [, mode, id = '', file = ''] = /^(\d+) blob (\w+)\t(.*)$/s.exec(line) ?? []
      return mode === LINK_MODE || WANTED.test(file) ? { isLink: mode === LINK_MODE, id, file } : []
    })
}

/** `git cat-file --batch` prints a line that ends in the size, then the content and a line break. */
async function contentsOf(entries: TreeEntry[], cwd: string): Promise<Buffer[]> {
  const output = await git(['cat-file', '--batch'], cwd, entries.map(({ id }) => `${id}\n`).join(''))
  let at = 0
  return entries.map(({ file }) => {
    const start = output.indexOf('\n', at) + 1
    const size = Number(output.toString('latin1', at, start).trim().split(' ').at(-1))
    if (Number.isNaN(size))
      throw new UserError({ code: 'git-failed', message: `This clone lacks the content of ${file}.` })
    at = start + size + 1
    return output.subarray(start, start + size)
  })
}

function link(target: string, location: string): void {
  try {
    symlinkSync(target, location, path.isAbsolute(target) ? 'junction' : undefined)
  } catch {
    // Where a link cannot be made, Sass names the file that it then misses.
  }
}

/** Installed packages are in no commit, so the copy borrows those of the project and of the folders above it. */
function linkPackages(project: string, copy: string, folder: string): void {
  for (let [from, to] = [project, copy]; contains(folder, to); [from, to] = [path.dirname(from), path.dirname(to)]) {
    const packages = path.join(from, 'node_modules')
    if (existsSync(packages) && existsSync(to)) link(packages, path.join(to, 'node_modules'))
  }
}

/**
 * Writes a commit's stylesheets into `folder`, and gives the place of the project in that copy. It only reads objects:
 * a checkout would run the repository's filters, and `git archive` would leave out what is marked `export-ignore`.
 */
export async function copyCommit(commit: string, projectRoot: string, folder: string): Promise<string> {
  const top = path.join(folder, 'repository')
  const [prefix, listed] = await Promise.all([
    git(['rev-parse', '--show-prefix'], projectRoot),
    entriesOf(commit, projectRoot),
  ])
  const entries = listed.filter(({ file }) => contains(top, path.join(top, file)))
  const contents = await contentsOf(entries, projectRoot)
  for (const { file } of entries) mkdirSync(path.dirname(path.join(top, file)), { recursive: true })
  // Links are made last, so that nothing is written through one.
  for (const [index, { file, isLink }] of entries.entries())
    if (!isLink) writeFileSync(path.join(top, file), contents[index] ?? '')
  const copy = path.resolve(top, prefix.toString().replace(/\n$/, ''))
  linkPackages(realpathSync(projectRoot), copy, folder)
  for (const [index, { file, isLink }] of entries.entries())
    if (isLink) link(String(contents[index]), path.join(top, file))
  return copy
}
