import { expect, test } from 'vitest'
import { readLibrary } from '../library.ts'

test('reads every tag, under its aliases too', async () => {
  const { item, diagnostics, groups } = await readLibrary(`/// Lays out.
///
/// In *rows*.
/// @arg {List | Null} $lines [[a] 1fr [b]] - Lines such as #{$x}
///   and more
/// @parameter {Arglist} $rest... [See it](https://example.test)
/// @content The cells
/// @outputs A grid
/// @exception No lines
/// @since 1.2 - Renamed
/// @deprecated
/// @author Team
/// @todo Columns
/// @source https://example.test/grid The spec
/// @see $gaps
/// @see {function} nowhere
/// @requires twice - For the gap
/// @group Layout
///   Puts things in place.
/// @access private
/// @ignore Not this
@mixin grid($lines, $rest...) {}

/// @type {Map}
/// @prop {Length} gaps.wide.x [2px] - Across
$gaps: (wide: (x: 2px));

/// @returns {Number} - Double
/// @alias grid
@function twice($n) { @return $n * 2; }`)
  expect(diagnostics).toEqual([])
  expect(item('grid')).toMatchObject({
    dialect: 'sassdoc',
    description: 'Lays out.\n\nIn *rows*.',
    access: 'private',
    groups: ['layout'],
  })
  expect(item('grid').tags).toEqual({
    params: [
      {
        name: 'lines',
        type: 'List | Null',
        default: '[a] 1fr [b]',
        description: 'Lines such as #{$x}\nand more',
        line: 4,
      },
      { name: 'rest', type: 'Arglist', description: '[See it](https://example.test)', line: 6 },
    ],
    content: 'The cells',
    output: 'A grid',
    throws: ['No lines'],
    since: [{ version: '1.2', description: 'Renamed' }],
    deprecated: '',
    authors: ['Team'],
    todo: ['Columns'],
    links: [{ url: 'https://example.test/grid', caption: 'The spec' }],
    see: [
      { name: 'gaps', kind: 'variable', id: item('gaps').id, line: 15 },
      { name: 'nowhere', kind: 'function', line: 16 },
    ],
    requires: [{ name: 'twice', description: 'For the gap', id: item('twice').id, line: 17 }],
  })
  expect(item('gaps')).toMatchObject({
    tags: { type: 'Map', props: [{ path: ['wide', 'x'], type: 'Length' }] },
    entries: [{ description: 'Across' }],
  })
  expect(item('twice').tags).toMatchObject({
    returns: { type: 'Number', description: 'Double' },
    alias: { id: item('grid').id },
  })
  expect(groups).toEqual([{ name: 'layout', description: 'Puts things in place.' }])
})

test('an example keeps its at-rules, and may be marked or stand on the line of its tag', async () => {
  const { item } = await readLibrary(`/// @example scss - Wide
///   @function f() {
///     @return 1;
///   }
/// @example markup
///
///   <b>x</b>
/// @example - @include m(1);
/// @example scss - Too small (error)
/// @include m(0);
/// @example scss fragment
///   top: 0;
@mixin m($n) {}`)
  expect(item('m').examples).toEqual([
    { language: 'scss', title: 'Wide', code: '@function f() {\n  @return 1;\n}', line: 2 },
    { language: 'html', code: '<b>x</b>', line: 7 },
    { language: 'scss', code: '@include m(1);', line: 8 },
    { language: 'scss', title: 'Too small', expect: 'error', code: '@include m(0);', line: 10 },
    { language: 'scss', expect: 'fragment', code: 'top: 0;', line: 12 },
  ])
})

test.each([
  ['a blank line before the code', '/// Pads.\n/// @param $n - Size\n'],
  ['a blank line before the tags', '/// Pads.\n\n/// @param $n - Size'],
  [
    'a linter line',
    '/// Pads.\n// sassfolio-ignore undocumented\n/// @param $n - Size\n// stylelint-disable-next-line',
  ],
  ['a slash too many', '/// Pads.\n////\n/// @param $n - Size'],
  ['a type without braces', '/// Pads.\n/// @param Number $n - Size'],
  ['a crooked tag', '/// Pads.\n///  @param $n - Size'],
  ['a block comment', '/**\n * Pads.\n * @param {Number} $n - Size\n */'],
])('is not put off by %s', async (_, comment) => {
  const { item } = await readLibrary(`${comment}\n@mixin pad($n) {}`)
  expect(item('pad')).toMatchObject({ dialect: 'sassdoc', description: 'Pads.', params: [{ description: 'Size' }] })
})

test('a poster reaches every item that does not say otherwise', async () => {
  const { items } = await readLibrary(`////
/// @group motion
/// @access private
////
/// Told.
$told: 1;
$untold: 1;
/// @group other
/// @access public
$own: 1;`)
  expect(items.map(({ groups, access, description }) => [groups[0], access, description])).toEqual([
    ['motion', 'private', 'Told.'],
    ['motion', 'private', undefined],
    ['other', 'public', undefined],
  ])
})

test('a documented selector is an item, unless a mixin holds it', async () => {
  const { items } = await readLibrary(
    '/// Card.\n.card {\n  /// Head.\n  &__head { top: 0; }\n}\n@mixin m {\n  /// Why.\n  a { top: 0; }\n}',
  )
  expect(items.map(({ kind, name }) => `${kind} ${name}`)).toEqual(['rule card', 'rule card__head', 'mixin m'])
})

test('warns of a tag that is unknown, misplaced or doubled', async () => {
  const { diagnostics } = await readLibrary(
    '/// @parm $n\n/// @return {Number}\n/// @group a\n/// @group b\n@mixin m($n) {}',
  )
  expect(diagnostics.map(({ code, line }) => `${line} ${code}`)).toEqual([
    '1 unknown-tag',
    '2 misplaced-tag',
    '4 misplaced-tag',
  ])
})

test("runs the user's annotations", async () => {
  const annotations = [
    () => ({ name: 'owner', alias: ['team'], multiple: false, parse: (text) => text.trim(), default: () => 'nobody' }),
    () => ({ name: 'size', autofill: ({ context }) => context.value.length }),
    () => ({ name: 'spec', parse: (text) => JSON.parse(text) }),
  ]
  const { items, diagnostics } = await readLibrary('/// @team Core\n$a: 10px;\n/// @spec {\n$b: 0;', { annotations })
  expect(items[0].tags.custom).toEqual({ owner: 'Core', size: 4 })
  expect(items[1].tags.custom).toEqual({ owner: 'nobody', size: 1 })
  expect(diagnostics).toMatchObject([{ code: 'bad-annotation', line: 3 }])
  await expect(readLibrary('', { annotations: [{}] })).rejects.toMatchObject({ status: 2 })
})

test('prose at the margin after an example is more description', async () => {
  const { item } = await readLibrary(`/// Pads.
/// @example scss
///   .a { @include pad; }
///
///   .b { top: 0; }
///
/// Works on blocks alone.
@mixin pad { padding: 1em; }`)
  expect(item('pad')).toMatchObject({
    description: 'Pads.\n\nWorks on blocks alone.',
    examples: [{ code: '.a { @include pad; }\n\n.b { top: 0; }' }],
  })
})

test('a dash that stands alone after a tag is no list item', async () => {
  const { item } = await readLibrary('/// @output -\n///   Two colours.\n@mixin paint {}')
  expect(item('paint').tags.output).toBe('Two colours.')
})
