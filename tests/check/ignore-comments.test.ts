import { expect, test } from 'vitest'
import { checked } from './checked.ts'

async function warnings(files) {
  const { diagnostics } = await checked(files)
  return diagnostics.filter(({ severity }) => severity !== 'info').map(({ line, code }) => `${line} ${code}`)
}

const drifted = (name) => [
  '/// Pads.',
  '/// @param {Number} $old',
  '/// @see gone',
  `@mixin ${name}($new) { a: $new; }`,
]

test('a comment above or in the comment of an item covers that item, for the rules that it names', async () => {
  const [first, ...rest] = drifted('b')
  const lines = [
    '// sassfolio-ignore unknown-param -- kept for old callers',
    ...drifted('a'),
    first,
    '/// sassfolio-ignore',
    ...rest,
    ...drifted('c'),
  ]
  expect(await warnings(lines)).toEqual(['4 broken-reference', '12 unknown-param', '13 broken-reference'])
})

test('in code, a comment covers its own line or the next', async () => {
  expect(
    await warnings([
      '@use "sass:map";',
      '$m: (a: 1);',
      '@mixin x {',
      '  b: map.get($m, b); // sassfolio-ignore unknown-map-key',
      '  c: map.get($m, c);',
      '  /* sassfolio-ignore unknown-map-key */',
      '  d: map.get($m, d);',
      '  e: map.get($m, e);',
      '}',
    ]),
  ).toEqual(['5 unknown-map-key', '8 unknown-map-key'])
})

test('in Markdown, a comment covers the next block', async () => {
  expect(
    await warnings({
      'src/main.scss': ['.card { a: b; }'],
      'content/guide.md': [
        '<!-- sassfolio-ignore broken-example -->',
        '```scss demo',
        '',
        '@include gone;',
        '```',
        '<!--sassfolio-ignore-->',
        '',
        'A [link](gone.md)',
        'and [another](lost.md).',
        '',
        'Write `<!-- sassfolio-ignore -->` for [this](gone.md).',
      ],
    }),
  ).toEqual(['11 broken-reference'])
})

test('a comment can cover one file', async () => {
  expect(
    await warnings({
      'src/main.scss': [...drifted('a'), '', '// sassfolio-ignore-file unknown-param, broken-reference'],
      'src/_other.scss': drifted('b'),
    }),
  ).toEqual(['2 unknown-param', '3 broken-reference'])
})

test('a mistyped code is named, and the comment is no description', async () => {
  const { diagnostics } = await checked(['// sassfolio-ignore undocumentd', '$gap: 1px;'])
  expect(diagnostics).toEqual(
    expect.arrayContaining([
      expect.objectContaining({ code: 'unknown-rule', line: 1, remedy: 'Did you mean `undocumented`?' }),
      expect.objectContaining({ code: 'undocumented', line: 2 }),
    ]),
  )
})
