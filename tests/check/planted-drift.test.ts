import { cpSync, readFileSync, writeFileSync } from 'node:fs'
import path from 'node:path'
import { expect, test } from 'vitest'
import { optionsFor, project, repo } from '../helpers/project.ts'
import { checkWith } from './checked.ts'

const PAGINATION = 'components-scss/blocks/_pagination.scss'
const EFFECTS = 'components-scss/core/_effects.scss'
const PAGE = 'content/blocks/pagination.md'

/** Checks a copy of our own library in which `from` has become `to` all through one file. */
async function checkCopy(file, from, to) {
  const folder = project()
  for (const part of ['components-scss', 'content'])
    cpSync(path.join(repo, part), path.join(folder, part), { recursive: true })
  if (file) writeFileSync(path.join(folder, file), readFileSync(path.join(folder, file), 'utf8').replaceAll(from, to))
  const src = [path.join(folder, 'components-scss')]
  const { diagnostics, coverage } = await checkWith(optionsFor(folder, { src, content: path.join(folder, 'content') }))
  const found = diagnostics.map(
    ({ code, file, line }) => `${code} ${path.posix.join('components-scss', file ?? '')}:${line}`,
  )
  return { found, coverage }
}

/** A finding for each line of `file` that matches. */
function at(code, file, pattern) {
  const lines = readFileSync(path.join(repo, file), 'utf8').split('\n')
  const places = lines.flatMap((text, index) => (pattern.test(text) ? `${code} ${file}:${index + 1}` : []))
  expect(places, `${pattern} in ${file}`).not.toEqual([])
  return places
}

test('our own library has no finding and full coverage', async () => {
  expect(await checkCopy()).toMatchObject({ found: [], coverage: { percent: 100 } })
})

test('a renamed parameter is found in the comment', async () => {
  const { found } = await checkCopy(PAGINATION, /(?<!@param .*)\$direction/g, '$way')
  expect(found).toEqual([
    ...at('unknown-param', PAGINATION, /@param .*\$direction/),
    ...at('undocumented-param', PAGINATION, /^@mixin .*\$direction/),
  ])
})

test('a key that is renamed in the map alone is found where it is read', async () => {
  const { found } = await checkCopy(PAGINATION, "'link-size':", "'link-height':")
  expect(found).toEqual(
    expect.arrayContaining([
      ...at('unused-map-key', PAGINATION, /'link-size':/),
      ...at('unknown-map-key', PAGINATION, /\$o, 'link-size'/),
    ]),
  )
})

test('a key that is renamed in all the Sass is found in the prose', async () => {
  const { found } = await checkCopy(PAGINATION, "'class-active'", "'class-current'")
  expect(found).toEqual(at('unknown-map-key', PAGE, /\$pagination\('class-active'\)/))
})

test('a renamed class is found in the demos', async () => {
  const { found } = await checkCopy(PAGINATION, "'pagination-previous'", "'pagination-back'")
  expect(found).toEqual(expect.arrayContaining(at('unknown-class', PAGE, /class=".*pagination-previous/)))
})

test('a renamed mixin is found in its example and in the demos', async () => {
  const { found } = await checkCopy(PAGINATION, /(?<!\/\/\/.*)make-pagination-link/g, 'make-page-link')
  expect(found).toEqual(
    expect.arrayContaining([
      ...at('broken-example', PAGINATION, /\/\/\/.*@include make-pagination-link/),
      ...at('broken-example', PAGE, /@include make-pagination-link/),
    ]),
  )
})

test('a changed default is found in the comment', async () => {
  const { found } = await checkCopy(EFFECTS, '($size: 2rem', '($size: 3rem')
  expect(found).toEqual(at('default-mismatch', EFFECTS, /\$size \[2rem\]/))
})
