import path from 'node:path'
import { expect, it } from 'vitest'
import { playgroundFeature } from '../../src/playground/index.ts'
import { playground } from './library.ts'

const files = {
  'src/main.scss':
    '@use "palette/ink";\n@use "units";\n@use "../shared/reset";\n@use "base";\n$gap: units.$one !default;\n.a { gap: $gap; color: ink.$ink }',
  'src/_draft.scss': '@mixin unreleased { content: "draft"; }',
  'shared/_reset.scss': '@use "../src/base";',
  'src/_base.scss': 'b { margin: 0 }',
  'home/someone/styles/_units.scss': '$one: 1px;',
  'node_modules/palette/_ink.scss': '@forward "./deep/value";',
  'node_modules/palette/deep/_value.scss': '$ink: teal;',
  'node_modules/palette/_unused.scss': '$unused: 1;',
}
const withLoadPath = (folder) => ({ loadPaths: [path.join(folder, 'home/someone/styles')] })

it('holds the files that Sass loaded, wherever they are, and no other', async () => {
  const kit = await playground(files, withLoadPath)
  const names = kit.bundle.files.map((file) => path.posix.basename(file.path))
  expect(names).toEqual(['_value.scss', '_ink.scss', '_units.scss', '_base.scss', '_reset.scss', 'main.scss'])
  expect(kit.change({ $gap: '2px' }).css).toContain('gap: 2px;\n  color: teal')
})

it('follows `load-css`, and the loads of a package on one line', async () => {
  const kit = await playground({
    'src/main.scss':
      '@use "sass:meta";\n$gap: 1px !default;\n.a { gap: $gap; @include meta.load-css($url: "palette/all"); }',
    'node_modules/palette/_all.scss': '@use "ink"; @use "paper"; b { color: ink.$ink; fill: paper.$paper }',
    'node_modules/palette/_ink.scss': '$ink: teal;',
    'node_modules/palette/_paper.scss': '$paper: linen;',
  })
  expect(kit.change({ $gap: '2px' }).css).toMatch(/gap: 2px;.*color: teal;\s+fill: linen/s)
})

it.each([
  ['after an expression', ['scss', 'twice(1)'], ['scss', '@use "palette/ink";\n.b { color: ink.$ink }']],
  ['in the indented syntax', ['sass', '@use "sass:math"\n@use "palette/ink"\n.b\n  color: ink.$ink']],
])('holds a file that only an example loads, %s', async (_, ...examples) => {
  const comments = examples.map(([language, code]) => `/// @example ${language}\n${code.replace(/^/gm, '///   ')}\n`)
  const kit = await playground({
    'src/main.scss': `${comments.join('')}@function twice($n) { @return $n * 2; }`,
    'node_modules/palette/_ink.scss': '$ink: teal;',
  })
  expect(kit.bundle.urls['palette/ink']).toMatch(/_ink\.scss$/)
})

it('names no folder of the machine', async () => {
  const kit = await playground(files, withLoadPath)
  expect(JSON.stringify(kit.bundle)).not.toMatch(new RegExp(`someone|home|${path.basename(kit.folder)}`))
  expect((await playground(files, withLoadPath)).bundle).toEqual(kit.bundle)
})

it('publishes no source, and says why, where the library does not compile', async () => {
  const { input } = await playground({ 'src/main.scss': '$a: 1 !default;\n.a { top: $missing }' })
  const feature = playgroundFeature(input)
  expect(feature.settings.unavailable).toContain('does not compile')
  expect(feature.files.map((file) => file.path).join()).not.toMatch(/json|sass/)
})

it('is unavailable only if the library calls one of the custom functions', async () => {
  const { input } = await playground({ 'src/main.scss': '.a { top: asset-size(1) }' })
  const reason = (signature) =>
    playgroundFeature({ ...input, options: { ...input.options, functions: { [signature]: () => {} } } }).settings
      .unavailable
  expect(reason('asset-size($n)')).toContain('asset-size()')
  expect(reason('other($n)')).toBeUndefined()
})
