import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import path from 'node:path'
import { expect, test } from 'vitest'
import { readCacheFile, writeCacheFile } from '../../src/pipeline/cache-file.ts'
import { cacheBasePath, removeCache } from '../../src/pipeline/cache-folder.ts'
import { createMemoryCache } from '../../src/pipeline/memory-cache.ts'
import { optionsFor, project } from '../helpers/project.ts'

const named = (folder, index = 0) => path.join(folder, `${String(index).padStart(16, '0')}-00000000.cache`)

test('values come back from disk as they were set, whatever their keys', () => {
  const file = named(project())
  const cache = createMemoryCache()
  const value = { text: 'é\n\t"', list: [1] }
  cache.set('a\tkey\nof lines', value)
  value.list.push(2)
  writeCacheFile(file, cache.stored())
  expect(createMemoryCache(readCacheFile(file)).get('a\tkey\nof lines')).toEqual({ text: 'é\n\t"', list: [1] })
})

test.each([
  ['cut short', (text) => text.slice(0, -3)],
  ['altered', (text) => text.replace('111', '112')],
  ['emptied', () => ''],
])('a file that was %s is dropped', (_, damage) => {
  const file = named(project())
  writeCacheFile(file, new Map([['a', '111']]))
  expect(readCacheFile(file).size).toBe(1)
  writeFileSync(file, damage(readFileSync(file, 'utf8')))
  expect(readCacheFile(file).size).toBe(0)
})

test('entries are bounded by age and size, but those in use stay', () => {
  const cache = createMemoryCache()
  cache.set('used', 1)
  for (let build = 0; build < 50; build++) {
    cache.set(`small-${build}`, build)
    expect(cache.get('used')).toBe(1)
    cache.prune()
  }
  expect(cache.stored().size).toBeLessThanOrEqual(10)
  for (const name of ['old', 'new']) cache.set(name, 'x'.repeat(20e6))
  cache.prune()
  cache.prune()
  expect([cache.get('old'), cache.get('new')?.length]).toEqual([undefined, 20e6])
})

test("a folder keeps a bounded number of files, and others' files", () => {
  const folder = project({ 'notes.txt': '' })
  for (let index = 0; index < 40; index++) writeCacheFile(named(folder, index), new Map())
  expect(readdirSync(folder)).toHaveLength(33)
  expect(readdirSync(folder)).toContain('notes.txt')
})

test('the cache lies in node_modules, unless that is inside the source', () => {
  const folder = project({ 'node_modules/x': '', 'src/a.scss': '' })
  const basePath = cacheBasePath(optionsFor(folder))
  expect(path.dirname(basePath)).toBe(path.join(folder, 'node_modules/.cache/sassfolio'))
  expect(cacheBasePath(optionsFor(folder, { src: [folder] }))).not.toContain(folder)
  expect(cacheBasePath(optionsFor(folder, { src: [path.join(folder, '**/*.scss')] }))).not.toContain(folder)

  writeCacheFile(`${basePath}.cache`, new Map())
  removeCache(optionsFor(folder, { src: [] }))
  expect(readdirSync(path.dirname(basePath))).toEqual([])
})
