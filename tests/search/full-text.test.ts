import { spawnSync } from 'node:child_process'
import { chmodSync, readFileSync } from 'node:fs'
import path from 'node:path'
import { globSync } from 'tinyglobby'
import { afterEach, expect, test, vi } from 'vitest'
import { createMemoryCache } from '../../src/pipeline/memory-cache.ts'
import { fullTextFiles } from '../../src/search/index.ts'
import { noCache } from '../../src/support/no-cache.ts'
import { project, repo } from '../helpers/project.ts'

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
  const cache = createMemoryCache()
  const first = await fullTextFiles(documents('heron'), cache)
  vi.stubEnv('PAGEFIND_EXTENDED_BINARY_PATH', 'no-such-pagefind')
  const warn = vi.fn()
  expect(bytesOf(await fullTextFiles(documents('heron'), cache, warn))).toEqual(bytesOf(first))
  expect(warn).not.toHaveBeenCalled()
  expect(await fullTextFiles(documents('otter'), cache, warn)).toEqual([])
  expect(warn).toHaveBeenCalledWith(expect.objectContaining({ code: 'no-full-text', severity: 'warning' }))
})

/** Puts a shell script in Pagefind's place. Gives a function that tells whether its process is running. */
function replacePagefind(script) {
  const folder = project({ pagefind: `#!/bin/sh\necho $$ > "$(dirname "$0")/pid"\n${script}` })
  chmodSync(path.join(folder, 'pagefind'), 0o755)
  vi.stubEnv('PAGEFIND_EXTENDED_BINARY_PATH', path.join(folder, 'pagefind'))
  return () => spawnSync('sh', ['-c', `kill -0 ${readFileSync(path.join(folder, 'pid'))}`]).status === 0
}

const [binary] = globSync('node_modules/@pagefind/*/bin/pagefind_extended', { cwd: repo, absolute: true })

test('leaves no process behind', async () => {
  const isRunning = replacePagefind(`exec "${binary}" "$@"`)
  expect(await fullTextFiles(documents('heron'), noCache)).not.toEqual([])
  expect(isRunning()).toBe(false)
})

test.each([
  ['ends at once', 'exit 3', 60, /status 3|closed/],
  ['ends as if it were done', 'head -c 1 >/dev/null', 2, /no index in 2 s|closed/],
  ['is killed at work', 'head -c 1 >/dev/null; kill -9 $$', 60, /SIGKILL|closed/],
  ['stalls', 'kill -STOP $$', 2, /no index in 2 s/],
])('warns if Pagefind %s, and caches nothing', async (_, script, seconds, cause) => {
  const isRunning = replacePagefind(script)
  const [warn, cache] = [vi.fn(), { get() {}, set: vi.fn() }]
  expect(await fullTextFiles(documents('heron'), cache, warn, { seconds })).toEqual([])
  expect(warn.mock.calls).toMatchObject([[{ code: 'no-full-text', message: expect.stringMatching(cause) }]])
  expect([isRunning(), cache.set.mock.calls]).toEqual([false, []])
})

test.each([
  ['de', 'wasm.de.pagefind'],
  ['pt-BR', 'wasm.pt-br.pagefind'],
  ['cy', 'wasm.unknown.pagefind'],
])('with the language %s, brings %s alone', async (lang, wasm) => {
  const files = await fullTextFiles(documents('heron'), noCache, undefined, { lang })
  expect(files.map((file) => file.path).filter((name) => name.includes('wasm'))).toEqual([`full-text/${wasm}`])
})
