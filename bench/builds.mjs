import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import path from 'node:path'
import { peer, repo } from './libraries.mjs'
import { compare } from './measure.mjs'

export const cli = path.join(repo, 'dist/cli.js')

/** Beside the project, so that one tool's output is never another's input. */
const outputOf = (cwd, name) => `${cwd}-${name}`

/** A tool that skips its work would win, so each run must leave a site where there was none. */
function intoEmptyFolder(cwd, out, args) {
  return {
    cwd,
    args,
    before: () => rmSync(out, { recursive: true, force: true }),
    expect(output) {
      if (!existsSync(path.join(out, 'index.html'))) throw new Error(`No site in ${out}:\n${output}`)
    },
  }
}

export function coldBuild(cwd) {
  const out = outputOf(cwd, 'cold')
  const command = intoEmptyFolder(cwd, out, [cli, 'build', '--out', out, '--no-cache'])
  return {
    ...command,
    expect(output) {
      command.expect(output)
      const compiled = readdirSync(path.join(out, 'assets')).some((name) => name.startsWith('library.'))
      if (!compiled || !existsSync(path.join(out, 'full-text'))) throw new Error(`The site lacks a part:\n${output}`)
    },
  }
}

function cachedBuild(cwd) {
  return { cwd, args: [cli, 'build', '--out', outputOf(cwd, 'cached')] }
}

/** Each run follows a new change to a style, so that the library must be compiled again. */
function buildAfterEdit(cwd, edited) {
  const file = path.join(cwd, edited)
  const original = readFileSync(file, 'utf8')
  let width = 0
  return { ...cachedBuild(cwd), before: () => writeFileSync(file, `${original}\n.edited { width: ${++width}px; }\n`) }
}

function sassdoc(cwd, src, name, config) {
  const out = outputOf(cwd, name)
  writeFileSync(`${out}.json`, JSON.stringify(config))
  const args = [peer('sassdoc/bin/sassdoc'), src, '-c', `${out}.json`, '-d', out, '--no-update-notifier']
  return intoEmptyFolder(cwd, out, args)
}

/** For a library on which SassDoc's theme crashes. It makes no site, so the baseline is the shorter. */
function sassdocParse(cwd, src) {
  return { cwd, args: [peer('sassdoc/bin/sassdoc'), src, '--parse', '--no-update-notifier'] }
}

function sass(cwd, { entry, loadPaths = [] }) {
  const command = path.join(repo, 'node_modules/sass-embedded/dist/bin/sass.js')
  const flags = ['--quiet', '--no-source-map', ...loadPaths.map((folder) => `--load-path=${folder}`)]
  return { cwd, args: [command, ...flags, entry, outputOf(cwd, 'sass.css')] }
}

function herman(cwd, { src, use }) {
  const sassConfig = { use: [{ file: `${src}/${use}`, namespace: '*' }], sassOptions: { loadPaths: [cwd] } }
  const config = { theme: peer('sassdoc-theme-herman'), herman: { sass: sassConfig } }
  return { ...sassdoc(cwd, src, 'herman', config), maxRuns: 1 }
}

/** Whole builds of one library by each tool. They run in this order, so `unchanged` finds what `edited` left. */
export function measureBuilds(library, cwd, settings) {
  return compare(
    {
      cold: coldBuild(cwd),
      edited: buildAfterEdit(cwd, library.edited),
      unchanged: cachedBuild(cwd),
      sassdoc: library.crashesSassdocTheme ? sassdocParse(cwd, library.src) : sassdoc(cwd, library.src, 'sassdoc', {}),
      sass: sass(cwd, library),
      ...(settings.herman && library.use && { herman: herman(cwd, library) }),
    },
    settings.runs,
  )
}
