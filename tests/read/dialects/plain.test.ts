import { expect, test } from 'vitest'
import { readLibrary } from '../library.ts'

const described = async (comment) => (await readLibrary(`$before: 0;\n\n${comment}\n$tone-red: 1;`)).item('tone-red')

test.each([
  ['// One line.', 'One line.'],
  ['// Red.', 'Red.'],
  ['// Wraps over\n// two lines.', 'Wraps over\ntwo lines.'],
  ['// Enable warm tones\n// Off in print', 'Enable warm tones\nOff in print'],
  ['/* Loud. */', 'Loud.'],
  ['/**\n * Starred.\n */', 'Starred.'],
  ['// Kept.\n// stylelint-disable-next-line a/b', 'Kept.'],
  ['// Kept.\n/* stylelint-disable */', 'Kept.'],
  ['// Kept.\n// $tone-red: 2;', 'Kept.'],
  ['// Kept.\n// TODO: rename it\n// some day', 'Kept.'],
  ['// Colour of the copyright line.', 'Colour of the copyright line.'],
  ['// Set on <body>, not `<html>`.', 'Set on `<body>`, not `<html>`.'],
  ['// Set it so:\n// $tone-red: 2;', 'Set it so:\n```scss\n$tone-red: 2;\n```'],
  ['/*\n------\n$tone-red\n------\nNamed above.\n*/\n', 'Named above.'],
])('%j describes', async (comment, description) => {
  expect(await described(comment)).toMatchObject({ dialect: 'plain', description, commentLine: 3 })
})

test.each([
  '// Copyright (c) 2021 Acme',
  '// SPDX-License-Identifier: MIT',
  '/*! Kit v1 */',
  '// scss-lint:disable ColorVariable',
  '// prettier-ignore',
  '// docs-start tones',
  '// #region tones',
  '// sassfolio-ignore undocumented -- obvious',
  '// ----------',
  '// ----- Tones -----',
  '// $tone-red: 2 !default;',
  '// $old: (\n//   a: 1,\n//   b: two words\n// );',
  '// @include tones;',
  '// .old {\n//   color: red\n// }',
  '// FIXME: too dark',
  '// red',
  '// Too far above.\n',
])('%j describes nothing', async (comment) => {
  expect((await described(comment)).description).toBeUndefined()
})

test('a comment at the end of a line describes that line', async () => {
  const { items } = await readLibrary('// Above.\n$a: 1; // Beside.\n$b: 2; // stylelint-disable-line\n$c: 3;')
  expect(items.map(({ description }) => description)).toEqual(['Above.\n\nBeside.', undefined, undefined])
})

test('a name on the first line is the title', async () => {
  const { item } = await readLibrary('// Hide Text\n// Leaves it to screen readers.\n@mixin hide-text {}')
  expect(item('hide-text')).toMatchObject({ title: 'Hide Text', description: 'Leaves it to screen readers.' })
})
