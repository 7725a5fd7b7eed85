import { expect, test } from 'vitest'
import { project } from '../helpers/project.ts'
import { evaluated, evaluatedIn } from './evaluated.ts'

test('one compile gives public and private values, as the entry point leaves them', async () => {
  const { values, item, jobs } = await evaluated({
    'src/_index.scss':
      '@use "count" with ($step: 5); @forward "count" as tally-*; @include count.up; @include count.up;',
    'src/_count.scss':
      '$step: 1 !default; $-total: 0; $_spare_one: null; @mixin up { $-total: $-total + $step !global; }',
  })
  expect(values).toEqual({ 'tally-step': '5', '-total': '10', _spare_one: 'null' })
  expect(item('-total').computedType).toBe('number')
  expect(jobs).toHaveLength(1)
})

test('a variable that top-level code makes global has its value, which is null if that code did not run', async () => {
  const { values, problems } = await evaluated({
    'src/main.scss': '@if true { $on: 1 + 1 !global; } @else { $off: 0 !global; }\n.a { $local: 1; top: $local }',
  })
  expect(problems).toEqual([])
  expect(values).toEqual({ on: '2', off: 'null' })
})

test('two modules keep their own variables of one name', async () => {
  const { library } = await evaluated({
    'src/_index.scss': '@use "a"; @use "b";',
    'src/_a.scss': '$gap: 1px + 1px',
    'src/_b.sass': '$gap: 2px + 2px\n.b\n\ttop: $gap',
  })
  expect(library.items.map(({ computed }) => computed)).toEqual(['2px', '4px'])
})

test('an imported file still sees the modules of the file that imports it', async () => {
  const { values } = await evaluated({
    'src/main.scss': '@use "sass:math"; @use "tools" as *; @import "legacy";',
    'src/_tools.scss': '@function twice($n) { @return $n * 2; }',
    'src/_legacy.scss': '$half: math.div(twice(3px), 4);',
  })
  expect(values.half).toBe('1.5px')
})

test('files that the entry point does not load have values, and do not affect each other', async () => {
  const { library, problems } = await evaluated({
    'src/main.scss': '@import "base", "more", "most";',
    'src/_base.scss': '$unit: 4px !default; @function twice($n) { @return $n * 2; }',
    'src/_more.scss': '',
    'src/_most.scss': '',
    'src/themes/_alone.scss': '$unit: 9px !default;',
    'src/themes/_large.scss': '$size: twice($unit * 2) !default;',
    'src/themes/_small.scss': '$size: twice(1px) !default; $bad: $nowhere; $after: $size + 1;',
  })
  expect(library.items.filter(({ kind }) => kind === 'variable').map(({ computed }) => computed)).toEqual([
    '4px',
    '9px',
    '16px',
    '2px',
    undefined,
    '3px',
  ])
  expect(problems).toEqual([])
})

test('a module that the entry point does not load sees its configuration', async () => {
  const { values } = await evaluated({
    'src/_index.scss': '@use "config" with ($unit: 5px);',
    'src/_config.scss': '$unit: 1px !default;',
    'src/_extra.scss': '@use "config"; $wide: config.$unit * 2;',
  })
  expect(values.wide).toBe('10px')
})

test('the leaves of a computed map are merged with its written entries', async () => {
  const { item } = await evaluated({
    'src/_index.scss': `@use "sass:map";
      $key: small;
      $inner: (x: 1, y: ());
      $sizes: (
        $key: 1px + 1px, // The least
        .5: half,
      );
      /// @prop {Number} nested.x - Across
      $box: (gap: 1px * 2, nested: $inner, 'a b': (1, 2));`,
  })
  expect(item('sizes').entries).toMatchObject([
    { path: ['small'], value: '1px + 1px', computed: '2px', description: 'The least' },
    { path: ['0.5'], value: 'half', computed: 'half' },
  ])
  expect(item('box').entries).toMatchObject([
    { path: ['gap'], value: '1px * 2', computed: '2px', computedType: 'number' },
    { path: ['nested', 'x'], computed: '1', description: 'Across' },
    { path: ['nested', 'y'], computed: '()' },
    { path: ['a b'], computed: '1, 2', computedType: 'list' },
  ])
})

test('a file that the entry point does not load, and that never ends, gets a warning and spares the CSS', async () => {
  const folder = project({
    'src/main.scss': '$a: 1 + 1; .a { top: $a }',
    'src/_spare.scss': '$b: 0; @while true { $b: 1; }',
  })
  const { values, library } = await evaluatedIn(
    folder,
    { entry: `${folder}/src/main.scss`, timeout: 4 },
    { patientWith: 'stylesheet' },
  )
  expect(values.a).toBe('2')
  expect(library.classes.map(({ name }) => name)).toEqual(['a'])
  expect(library.diagnostics).toMatchObject([
    {
      code: 'compile-timeout',
      message: 'Sass that the entry point does not load was stopped after compiling for 4 s.',
    },
  ])
})
