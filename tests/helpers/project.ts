import { execFileSync } from 'node:child_process'
import {
  lstatSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs'
import { tmpdir } from 'node:os'
import path from 'node:path'
import { afterAll } from 'vitest'
import { defaultOptions } from '../../src/config/defaults.ts'

export const repo = path.resolve(import.meta.dirname, '../..')

const made = []
afterAll(() => {
  for (const folder of made.splice(0)) rmSync(folder, { recursive: true, force: true })
})

/** A temporary folder that holds `files`, by path. It is removed when the test file ends. */
export function project(files = {}) {
  const folder = realpathSync(mkdtempSync(path.join(tmpdir(), 'sassfolio-')))
  made.push(folder)
  writeFiles(folder, files)
  return folder
}

export function writeFiles(folder, files) {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(path.dirname(path.join(folder, name)), { recursive: true })
    writeFileSync(path.join(folder, name), content)
  }
}

/** The options of a project that has its Sass in `src/`. */
export function optionsFor(folder, overrides = {}) {
  return {
    ...defaultOptions(folder, [path.join(folder, 'src')], path.join(folder, 'site')),
    cache: false,
    ...overrides,
  }
}

/** A file or folder of a package of the corpus. */
export const installed = (name) => path.join(repo, 'tests/corpus/node_modules', name)

/** The source arguments of each real library. */
export const corpus = {
  baseweb: [installed('baseweb/src/scss')],
  bootstrap: [installed('bootstrap/scss')],
  govuk: [installed('govuk-frontend/dist/govuk')],
  foundation: [installed('foundation-sites/scss')],
  bourbon: [installed('bourbon/core')],
  carbon: [installed('@carbon/styles/scss')],
  bulma: [installed('bulma/sass'), installed('bulma/bulma.sass')],
}

/** The text of every file under `folder`, by path. */
export function snapshot(folder, encoding = 'utf8') {
  const names = readdirSync(folder, { recursive: true }).filter((name) => lstatSync(path.join(folder, name)).isFile())
  return Object.fromEntries(
    names.map((name) => [name.replaceAll('\\', '/'), readFileSync(path.join(folder, name), encoding)]),
  )
}

/** With a character for each byte, so that binary files differ wherever their bytes do. */
export const snapshotOfBytes = (folder) => snapshot(folder, 'latin1')

/** Gives a project the repository's packages. */
export function linkModules(folder) {
  symlinkSync(path.join(repo, 'node_modules'), path.join(folder, 'node_modules'), 'junction')
}

export const fence = (info, code) => `\`\`\`${info}\n${code}\n\`\`\`\n\n`

/** Gives a function that runs git in a folder. */
export const gitIn =
  (cwd) =>
  (...args) =>
    execFileSync('git', ['-c', 'user.name=Test', '-c', 'user.email=test@example.com', ...args], { cwd }).toString()
