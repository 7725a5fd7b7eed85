import { rmSync } from 'node:fs'
import path from 'node:path'
import { expect, test } from 'vitest'
import { carryOver } from '../../src/evaluate/assemble.ts'
import { createMemoryCache } from '../../src/pipeline/memory-cache.ts'
import { project, writeFiles } from '../helpers/project.ts'
import { evaluatedIn, withExamples } from './evaluated.ts'

const card = (comment, ...examples) =>
  `@use "tones";\n${comment}$gap: 2px * 2;\n${withExamples(...examples)}@mixin pad { padding: $gap; }\n/**\n * Cards\n */\n.card { color: tones.$tone }`
const files = {
  'node_modules/tones/_index.scss': '$tone: red;',
  'src/_index.scss': '@forward "card";',
  'src/_card.scss': card('', '.a { @include pad; }', '.b { top: $no }'),
}

/** Evaluates again after a change, holds the result to a clean one, and gives it. */
async function after(change, overrides = {}) {
  const folder = project(files)
  const cache = createMemoryCache()
  const first = await evaluatedIn(folder, {}, { cache })
  change(folder)
  const second = await evaluatedIn(folder, overrides, { cache })
  expect(JSON.stringify(second.evaluation)).toBe(JSON.stringify((await evaluatedIn(folder, overrides)).evaluation))
  return { ...second, first }
}
const writing = (changed) => (folder) => writeFiles(folder, changed)

test('nothing is compiled again when nothing changed', async () => {
  expect((await after(() => {})).jobs).toEqual([])
})

test('nor when silent comments move the lines', async () => {
  const { jobs, selectors, first } = await after(
    writing({ 'src/_card.scss': card('\n/// The gap.\n', '.a { @include pad; }', '.b { top: $no }') }),
  )
  expect(jobs).toEqual([])
  expect(selectors[0].line).toBe(first.selectors[0].line + 2)
})

test('a changed example is the only compile', async () => {
  const { jobs } = await after(writing({ 'src/_card.scss': card('', '.new { @include pad; }', '.b { top: $no }') }))
  expect(jobs.map(({ program }) => program)).toEqual([expect.stringContaining('.new')])
})

test.each([
  ['a changed file of another package', { 'node_modules/tones/_index.scss': '$tone: blue;' }],
  ['a new file that shadows an import', { 'src/_tones.scss': '$tone: blue;' }],
])('%s counts', async (_, changed) => {
  expect((await after(writing(changed))).stylesheet.css).toContain('blue')
})

test('a removed file counts', async () => {
  const { failure } = await after((folder) => rmSync(path.join(folder, 'node_modules'), { recursive: true }))
  expect(failure).toContain("Can't find stylesheet")
})

test('a changed prelude counts', async () => {
  expect((await after(() => {}, { prelude: '.early { top: 0 }' })).stylesheet.css).toContain('.early')
})

test('a new reading takes over the previous results, and for a changed comment they are the final ones', async () => {
  const { reading, first, library } = await after(
    writing({ 'src/_card.scss': card('/// The gap.\n', '.a { @include pad; }', '.b { top: $no }') }),
  )
  const carried = carryOver(reading, first.evaluation).library
  expect(carried.items).toEqual(library.items)
  expect(carried.anchors).toEqual(library.anchors)
})
