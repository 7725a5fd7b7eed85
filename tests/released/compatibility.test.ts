// Holds today's code to what users of a release may rely on. `641b7ee.json` is what record.ts gave for that commit,
// with a few files of the site that it built. Never regenerate it: add a file for each new release.
import { existsSync, readFileSync } from 'node:fs'
import path from 'node:path'
import { beforeAll, expect, test } from 'vitest'
import { open, serve } from '../helpers/browser.ts'
import { project, repo, writeFiles } from '../helpers/project.ts'
import released from './641b7ee.json'
import { record } from './record.ts'

const cwd = project()
const site = path.join(cwd, 'site')
const read = (file) => readFileSync(path.join(site, file), 'utf8')
let current = null

beforeAll(() => {
  writeFiles(site, released.builtFolder)
  current = record(repo, cwd)
})

/** The same fields and values, but any text where a page may move or a sentence may be reworded. */
function loosened(value, key) {
  if (Array.isArray(value)) return value.map((member) => loosened(member))
  if (['url', 'reason'].includes(key)) return expect.any(String)
  if (typeof value !== 'object' || value === null) return value
  return Object.fromEntries(Object.entries(value).map(([name, member]) => [name, loosened(member, name)]))
}

test('exports, commands and flags stay', async () => {
  expect(current.exports).toEqual(expect.arrayContaining(released.exports))
  for (const [command, flags] of Object.entries(released.flags)) {
    expect(current.flags[command], command).toEqual(expect.arrayContaining(flags))
  }
  const api = await import(/* @vite-ignore */ path.join(repo, 'dist/index.js'))
  expect(api.defineConfig({ src: 'scss' })).toEqual({ src: 'scss' })
  expect(api.default({ prefix: '/sass' }).name).toBe('sassfolio')
})

test('JSON fields keep their names and values', () => {
  expect(current.data).toMatchObject(loosened(released.data))
  expect(current.sassdoc).toMatchObject(released.sassdoc)
  const { byComponent, ...coverage } = released.check.coverage
  expect(current.check).toMatchObject({ diagnostics: released.check.diagnostics, coverage })
  expect(Object.keys(current.check.coverage.byComponent[0])).toEqual(
    expect.arrayContaining(Object.keys(byComponent[0])),
  )
})

test('the config and the front matter take effect', () => {
  const page = read('blocks/notices.html')
  for (const text of [
    'Friendly notices',
    'Tell the reader what happened.',
    'beta',
    'The colour of the text.',
    '1.2.3',
    'https://example.com/kit/blocks/notices.html',
    'https://example.com/kit/scss/blocks/_notices.scss',
  ]) {
    expect(page).toContain(text)
  }
  expect(read('index.html')).toContain('A small kit.')
  expect(read('a-z.html')).toContain('Units of length')
  expect(read('a-z.html')).not.toMatch(/scratch|internal-count/)
})

test("a build takes over the release's folder by its manifest", () => {
  const manifest = JSON.parse(read('.sassfolio-manifest.json'))
  const listed = manifest.files.map((file) => file.path)
  const oldFiles = Object.keys(released.builtFolder).filter((file) => !file.startsWith('.'))
  expect(oldFiles).not.toEqual([])
  expect(oldFiles.filter((file) => existsSync(path.join(site, file)) && !listed.includes(file))).toEqual([])
})

test('every page and fragment is still there, or forwards', async () => {
  expect(current.files).toEqual(expect.arrayContaining(released.files))
  const root = await serve(site)
  const { page } = await open(root)
  expect(released.fragments).not.toEqual([])
  for (const url of released.fragments) {
    await page.goto('about:blank')
    await page.goto(root + url)
    const target = await page.waitForSelector(':target', { state: 'attached' })
    expect(await target.getAttribute('id'), url).toBe(url.split('#')[1])
  }
})
