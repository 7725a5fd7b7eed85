import { symlinkSync } from 'node:fs'
import path from 'node:path'
import { expect, test } from 'vitest'
import { diskPath, sassPath } from '../../src/compiler/paths.ts'
import { evaluated, evaluatedIn } from '../evaluate/evaluated.ts'
import { project } from '../helpers/project.ts'

const packages = {
  'node_modules/tones/package.json': JSON.stringify({
    name: 'tones',
    exports: { '.': { sass: './scss/main.scss', default: './index.js' }, './*': { sass: './scss/*' } },
  }),
  'node_modules/tones/scss/main.scss': '$tone: red;',
  'node_modules/tones/scss/_dark.scss': '$tone: maroon;',
  'node_modules/@acme/plain/_index.scss': '@forward "tones/scss/dark";',
}

test.each([
  ['pkg:tones', 'red'],
  ['pkg:tones/dark', 'maroon'],
  ['tones', 'red'],
  ['~tones/scss/dark', 'maroon'],
  ['../node_modules/tones/scss/dark', 'maroon'],
  ['@acme/plain', 'maroon'],
])('%s resolves', async (url, tone) => {
  const { values } = await evaluated({ ...packages, 'src/_index.scss': `@use "${url}" as t; $mine: t.$tone;` })
  expect(values.mine).toBe(tone)
})

test('a load path comes before packages, and a file beside the rule before both', async () => {
  const folder = project({
    ...packages,
    'shared/_tones.scss': '$tone: blue;',
    'shared/_near.scss': '$tone: blue;',
    'src/_near.scss': '$tone: green;',
    'src/_index.scss': '@use "tones"; @use "near"; $mine: tones.$tone near.$tone;',
  })
  const { values, loaded } = await evaluatedIn(folder, { loadPaths: [path.join(folder, 'shared')] })
  expect(values.mine).toBe('blue green')
  expect(loaded).toContain(path.join(folder, 'shared/_tones.scss'))
})

test('a linked package finds the packages beside its real folder, as pnpm lays them out', async () => {
  const folder = project({
    'node_modules/.store/node_modules/outer/_index.scss': '@forward "inner";',
    'node_modules/.store/node_modules/inner/_index.scss': '$tone: teal;',
    'src/_index.scss': '@use "outer"; $mine: outer.$tone;',
  })
  symlinkSync(
    path.join(folder, 'node_modules/.store/node_modules/outer'),
    path.join(folder, 'node_modules/outer'),
    'junction',
  )
  expect((await evaluatedIn(folder)).values.mine).toBe('teal')
})

test('a URL that is known only at run time resolves', async () => {
  const { library } = await evaluated({
    'src/_index.scss': '@use "sass:meta"; @each $name in dark, light { @include meta.load-css("themes/#{$name}"); }',
    'src/themes/_dark.scss': '.dark { top: 0 }',
    'src/themes/_light.scss': '.light { top: 0 }',
  })
  expect(library.classes.map(({ file }) => file)).toEqual(['themes/_dark.scss', 'themes/_light.scss'])
})

test('Sass sees the decoded text of files, whatever their names', async () => {
  const { values, library, problems } = await evaluated({
    'src/_index.scss': '@forward "größe 100%/wide"; @forward "LOUD"; @forward "old";',
    'src/größe 100%/_wide.scss': Buffer.from('\uFEFF$wide: "é→";\r\n.wide { top: 0 }', 'utf16le'),
    'src/_LOUD.SCSS': '$loud: 1 + 1;',
    'src/_old.scss': Buffer.from('$old: "\xE9";\r$next: 2;', 'latin1'),
  })
  expect(problems).toEqual([])
  expect(values).toEqual({ wide: '"é→"', loud: '2', old: '"é"', next: '2' })
  expect(library.classes).toEqual([{ name: 'wide', file: 'größe 100%/_wide.scss' }])
})

test.each(['C:\\kit\\a.scss', '\\\\server\\share\\a.scss'])(
  'the Windows path %s survives the trip through Sass',
  (file) => {
    expect(sassPath(file, 'win32')).toMatch(/^\/[^\\]+$/)
    expect(diskPath(sassPath(file, 'win32'), 'win32')).toBe(file)
  },
)
