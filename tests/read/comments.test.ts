import { expect, test } from 'vitest'
import { annotationsFor } from '../../src/read/dialects/sassdoc-annotations.ts'
import { readFile } from '../../src/read/read-file.ts'
import { readLibrary } from './library.ts'

test('a file is described by its poster or its opening comment, never by its licence', async () => {
  const { files } = await readLibrary({
    'a.scss': '////\n/// All about motion.\n/// @group motion\n////\n$a: 1;',
    'b.scss': '// Copyright 2020 Acme\n\n// Cards\n//\n// Boxes with a border.\n\n$b: 1;',
    'c.scss': '// Only about this variable.\n$c: 1;',
    'd.scss': "@use 'a';\n\n/// Tips that point at things.\n\n// Their colour.\n$d: 1;",
  })
  expect(files.map(({ description }) => description)).toEqual([
    'All about motion.',
    'Boxes with a border.',
    undefined,
    'Tips that point at things.',
  ])
  expect(files[0].groups).toEqual(['motion'])
})

test('items stand under the heading before them', async () => {
  const { items, files, options } = await readLibrary(`$none: 0;

// Buttons
//
// Shared by all buttons.

$button: 1;

// Red
$red-1: 1;
$red-2: 2;

// Darker than the rest.
$red-3: 3;
$red-4: 4;

// ==========
// Forms
// ==========
$form: 1;

//== Tables
$table: 1;

////////////////////
// @Grid Mixins
////////////////////

@mixin grid {}`)
  expect(items.map(({ heading }) => heading)).toEqual([
    undefined,
    'Buttons',
    'Red',
    'Red',
    'Red',
    'Red',
    'Forms',
    'Tables',
    'Grid Mixins',
  ])
  expect(items.flatMap(({ description }) => description ?? [])).toEqual(['Darker than the rest.'])
  const { headings } = await readFile(files[0].path, files[0].text, {
    annotations: annotationsFor(options),
    autofill: [],
    dialects: [],
  })
  expect(headings[0]).toEqual({ title: 'Buttons', description: 'Shared by all buttons.', line: 3 })
})

test('a file name is no part of an anchor', async () => {
  const { anchors } = await readLibrary('/*=====\n  @Tags - parts/_tags.scss\n=====*/')
  expect(anchors[0].title).toBe('Tags')
})

test('anchors are the ruled and the titled loud comments', async () => {
  const { anchors } = await readLibrary(`/*! Kit | MIT */
/*==========
  @Off-Canvas - #{$file}
==========*/
@if true {
  /**
   * Left Side
   * Slides in from the left.
   */
  .left {
    /** Why */
    top: 0; /* plain */
  }
}
/**
 * 1. Undoes what the browser does.
 */
a { top: 0; }
/** Doubles */
@function double($n) { @return $n * 2; }`)
  expect(anchors).toEqual([
    { title: 'Off-Canvas', level: 1, file: '_index.scss', line: 2 },
    { title: 'Left Side', level: 2, description: 'Slides in from the left.', file: '_index.scss', line: 6 },
  ])
})

test.each([
  'Each colour is available under the key of its name.',
  'Copyright text colour',
  'Front-end styles',
  'flex-start',
])('"%s" is neither a licence nor a directive', async (text) => {
  expect((await readLibrary(`/// ${text}\n$a: 1;`)).item('a').description).toBe(text)
})

test.each(['Available under the MIT terms.', 'Copyright Acme', 'Crown copyright', 'docs-start tones'])(
  '"%s" is no description',
  async (text) => {
    expect((await readLibrary(`$z: 0;\n\n// ${text}\n$a: 1;`)).item('a').description).toBeUndefined()
  },
)
