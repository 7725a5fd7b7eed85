import { readFileSync } from 'node:fs'
import path from 'node:path'
import { globSync } from 'tinyglobby'
import ts from 'typescript'
import { expect, test } from 'vitest'
import { repo } from '../helpers/project.ts'

/** A folder imports only itself and those in earlier rows. */
const LAYERS = [
  ['model'],
  ['support'],
  ['sass'],
  ['compiler'],
  ['config'],
  ['read'],
  ['evaluate'],
  ['demos', 'tokens'],
  ['check', 'diff'],
  ['plan'],
  ['search', 'playground'],
  ['theme'],
  ['output'],
  ['pipeline'],
  ['dev', 'api'],
  ['astro', 'cli'],
  ['index.ts'],
]

const folderOf = (file) => file.split('/')[0]
const layerOf = (file) => LAYERS.findIndex((row) => row.includes(folderOf(file)))

const src = path.join(repo, 'src')
const files = globSync(['**/*.{ts,astro}', '!**/*.d.ts'], { cwd: src })
const textOf = (file) => readFileSync(path.join(src, file), 'utf8')
const imports = files.flatMap((from) =>
  ts
    .preProcessFile(textOf(from))
    .importedFiles.filter(({ fileName }) => fileName.startsWith('.'))
    .map(({ fileName }) => ({ from, to: path.posix.join(path.posix.dirname(from), fileName.replace(/\?.*/, '')) }))
    .filter(({ to }) => !to.startsWith('../')),
)

function cyclesIn(edges) {
  const cycles = []
  const done = new Set()
  function visit(file, trail) {
    if (trail.includes(file)) cycles.push([...trail.slice(trail.indexOf(file)), file].join(' > '))
    else if (!done.has(file)) {
      for (const { from, to } of edges) if (from === file) visit(to, [...trail, file])
      done.add(file)
    }
  }
  for (const { from } of edges) visit(from, [])
  return cycles
}

test('every file belongs to a layer', () => {
  expect(files.filter((file) => layerOf(file) < 0)).toEqual([])
})

test('imports run one way', () => {
  const across = imports.filter(({ from, to }) => folderOf(from) !== folderOf(to))
  expect(across).not.toEqual([])
  expect(across.filter(({ from, to }) => layerOf(to) >= layerOf(from))).toEqual([])
})

test('no import is part of a cycle, not even one of a type', () => {
  const backwards = { from: imports[0].to, to: imports[0].from }
  expect(cyclesIn([imports[0], backwards])).toHaveLength(1)
  expect(cyclesIn(imports)).toEqual([])
})

test('model/ holds types alone', () => {
  const model = files.filter((file) => folderOf(file) === 'model')
  expect(model).not.toEqual([])
  expect(model.filter((file) => /^(export )?(const|let|function|class) /m.test(textOf(file)))).toEqual([])
})
