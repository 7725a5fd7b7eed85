import { readFileSync } from 'node:fs'
import path from 'node:path'
import { globSync } from 'tinyglobby'
import ts from 'typescript'
import { expect, test } from 'vitest'
import { repo } from './helpers/project.ts'

/** A stage imports only itself and those in earlier rows. */
const STAGES = [
  ['model'],
  ['config'],
  ['read'],
  ['evaluate'],
  ['check'],
  ['plan'],
  ['search', 'playground'],
  ['theme'],
  ['output'],
  ['pipeline'],
  ['dev'],
  ['astro', 'cli'],
  ['index.ts'],
]

/** Config files are decoded just as Sass files are. */
const EXCEPTION = { from: 'config', to: 'read/decode.ts' }

const stageOf = (file) => file.split('/')[0]
const rowOf = (file) => STAGES.findIndex((row) => row.includes(stageOf(file)))

const src = path.join(repo, 'src')
const files = globSync(['**/*.{ts,astro}', '!**/*.d.ts'], { cwd: src })
const imports = files.flatMap((from) =>
  ts
    .preProcessFile(readFileSync(path.join(src, from), 'utf8'))
    .importedFiles.filter(({ fileName }) => fileName.startsWith('.'))
    .map(({ fileName }) => ({ from, to: path.posix.join(path.posix.dirname(from), fileName) }))
    .filter(({ to }) => !to.startsWith('../')),
)

test('every file belongs to a stage', () => {
  expect(files.filter((file) => rowOf(file) < 0)).toEqual([])
})

test('imports run one way', () => {
  const across = imports.filter(({ from, to }) => stageOf(from) !== stageOf(to))
  const backwards = across.filter(
    ({ from, to }) => rowOf(to) >= rowOf(from) && !(stageOf(from) === EXCEPTION.from && to === EXCEPTION.to),
  )
  expect(across).not.toEqual([])
  expect(backwards).toEqual([])
})
