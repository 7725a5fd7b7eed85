import { symlinkSync } from 'node:fs'
import path from 'node:path'
import { expect, test } from 'vitest'
import { findFiles } from '../../src/read/find-files.ts'
import { optionsFor, project } from '../helpers/project.ts'

const tree = (...names) => project(Object.fromEntries(names.map((name) => [name, ''])))
const find = (folder, src, overrides = {}) =>
  findFiles(optionsFor(folder, { src: src.map((source) => path.join(folder, source)), ...overrides }))

test('finds both syntaxes in any case, outside node_modules, hidden folders and the output', () => {
  const folder = tree('b.SCSS', 'a b/é.sass', 'c.css', 'node_modules/x/x.scss', '.git/y.scss', 'site/z.scss')
  expect(find(folder, ['.'])).toEqual({ root: folder, files: ['a b/é.sass', 'b.SCSS'], others: ['c.css'] })
})

test('several sources share the folder that holds them all', () => {
  const folder = tree('lib/parts/_a.scss', 'lib/all.scss', 'lib/other.scss')
  expect(find(folder, ['lib/parts', 'lib/all.scss', 'lib/parts/_a.scss'])).toEqual({
    root: path.join(folder, 'lib'),
    files: ['all.scss', 'parts/_a.scss'],
    others: [],
  })
})

test('expands a glob, also below a folder whose name looks like one', () => {
  const folder = tree('[v1] (old)/a/_x.scss', '[v1] (old)/a/y.scss')
  expect(find(folder, ['[v1] (old)/**/_*.scss'])).toEqual({
    root: path.join(folder, '[v1] (old)'),
    files: ['a/_x.scss'],
    others: [],
  })
})

test.each(['old', 'src/parts/old', './src/parts/old/', 'parts/old/**', '**/old/*.scss', '_b.scss'])(
  'excludes %s',
  (pattern) => {
    const folder = tree('src/_a.scss', 'src/parts/old/_b.scss')
    expect(find(folder, ['src'], { exclude: [pattern] }).files).toEqual(['_a.scss'])
  },
)

test('follows links, once each and under the real name, and ends on a loop', () => {
  const folder = tree('src/z/_a.scss', 'shared/_b.scss', 'beside.scss')
  for (const [link, target] of Object.entries({
    alias: 'z',
    'z/loop': '..',
    up: '..',
    shared: '../shared',
    self: 'self',
  })) {
    symlinkSync(target, path.join(folder, 'src', link))
  }
  expect(find(folder, ['src']).files).toEqual(['shared/_b.scss', 'z/_a.scss'])
})

test.each([
  ['nowhere', 'missing-source'],
  ['empty', 'empty-source'],
  ['empty/*.scss', 'empty-source'],
  ['empty/notes.txt', 'not-sass'],
])('refuses %s as a wrong call', (source, code) => {
  expect(() => find(tree('empty/notes.txt'), [source])).toThrow(
    expect.objectContaining({
      status: 2,
      diagnostic: expect.objectContaining({ code, message: expect.stringContaining(source) }),
    }),
  )
})
