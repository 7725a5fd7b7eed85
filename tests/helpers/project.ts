import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs'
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
