import { afterEach, expect, test, vi } from 'vitest'
import { fullTextFiles } from '../../src/search/index.ts'
import { noCache } from '../../src/support/no-cache.ts'
import { childProcesses } from '../helpers/processes.ts'

const documents = (word) =>
  Array.from({ length: 30 }, (_, page) => ({
    url: `page-${page}.html`,
    title: `Page ${page}`,
    parts: [
      { kind: 'heading', title: `Page ${page}`, text: `An introduction to the ${word}.` },
      { id: 'tint', kind: 'mixin', title: 'tint', text: `Tints layer ${page}.` },
    ],
  }))

const bytesOf = (files) => files.map((file) => [file.path, Buffer.from(file.content()).toString('base64')])

function memoryCache() {
  const values = new Map()
  return { get: (key) => values.get(key), set: (key, value) => values.set(key, JSON.parse(JSON.stringify(value))) }
}

afterEach(() => vi.unstubAllEnvs())

test('writes only what the dialog loads, in a folder of its own', async () => {
  const paths = (await fullTextFiles(documents('heron'), noCache)).map((file) => file.path)
  expect(paths.filter((path) => !path.includes('.pf_'))).toEqual([
    'full-text/pagefind-entry.json',
    'full-text/pagefind.js',
    'full-text/wasm.en.pagefind',
  ])
  expect(paths.filter((path) => path.endsWith('.pf_fragment')).length).toBeLessThanOrEqual(3)
})

test('gives the same bytes alone and beside another build', async () => {
  const alone = await fullTextFiles(documents('heron'), noCache)
  const [quick, beside] = await Promise.all([
    fullTextFiles(documents('otter').slice(0, 1), noCache),
    fullTextFiles(documents('heron'), noCache),
  ])
  expect(bytesOf(beside)).toEqual(bytesOf(alone))
  expect(bytesOf(quick)).not.toEqual(bytesOf(alone))
})

test('indexes a site without prose', async () => {
  const warn = vi.fn()
  const files = await fullTextFiles([], noCache, warn)
  expect(warn).not.toHaveBeenCalled()
  expect(files.map((file) => file.path)).toContain('full-text/pagefind.js')
})

test('runs Pagefind again only when the prose changes, and warns where it cannot run', async () => {
  const cache = memoryCache()
  const first = await fullTextFiles(documents('heron'), cache)
  vi.stubEnv('PAGEFIND_EXTENDED_BINARY_PATH', 'no-such-pagefind')
  const warn = vi.fn()
  expect(bytesOf(await fullTextFiles(documents('heron'), cache, warn))).toEqual(bytesOf(first))
  expect(warn).not.toHaveBeenCalled()
  expect(await fullTextFiles(documents('otter'), cache, warn)).toEqual([])
  expect(warn).toHaveBeenCalledWith(expect.objectContaining({ code: 'no-full-text', severity: 'warning' }))
})

test('leaves no process behind', async () => {
  const started = childProcesses()
  await fullTextFiles(documents('heron'), noCache)
  expect(started).toHaveLength(1)
  await expect.poll(() => started[0].exitCode ?? started[0].signalCode, { timeout: 60_000 }).not.toBeNull()
})
