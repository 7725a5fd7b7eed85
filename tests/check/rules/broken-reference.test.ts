import { expect, test } from 'vitest'
import { findings } from '../checked.ts'

const found = (files) => findings('broken-reference', files)

test('finds a tag that names nothing', async () => {
  expect(
    await found([
      '/// @see {mixin} fades',
      '/// @see {mixin} fade',
      '/// @require $sped',
      '/// @alias vanish',
      '@mixin hide { a: b; }',
      '@mixin fade { a: b; }',
      '$speed: 1s;',
    ]),
  ).toEqual([
    '1: @see names fades, but the library has no such mixin. Did you mean `fade`?',
    '3: @require names $sped, but the library has no such variable. Did you mean `$speed`?',
    expect.stringMatching(/^4: @alias names vanish/),
  ])
})

test('takes URLs and the members of other libraries, and follows a link to a member', async () => {
  expect(
    await found([
      '/// Unlike [hide](#mixin-hide), [show](#mixin-show) and [the guide](guide.html).',
      '/// @see https://example.com/fading',
      '/// @require {function} other::ease',
      '/// @require {mixin} keyframes <https://example.com>',
      '@mixin hide { a: b; }',
    ]),
  ).toEqual(['1: The link to #mixin-show leads nowhere. Fix or remove the link.'])
})

const CARD = {
  'src/parts/_card.scss': ['/// A card.', '@mixin card { a: b; }'],
  'src/main.scss': ['@use "parts/card";'],
}

test('finds front matter that names nothing', async () => {
  const page = ['---', 'title: Cards', 'component: parts/crad', 'variables:', '  $gap: Space.', '---']
  expect(await found({ ...CARD, 'content/cards.md': page })).toEqual([
    '3: There is no component "parts/crad". Did you mean `parts/card`?',
    '5: The front matter describes $gap, but the library has no such variable. Remove the description.',
  ])
})

test.each(['upcoming', 'Upcoming'])(
  'a page with `status: %s` may name a component that is yet to come',
  async (status) => {
    const page = ['---', 'component: parts/tooltip', `status: ${status}`, '---']
    expect(await found({ ...CARD, 'content/tooltip.md': page })).toEqual([])
  },
)

test('follows links to files, pages and fragments', async () => {
  expect(
    await found({
      ...CARD,
      'content/parts/card.md': ['## Flat `card`s', '## Sizes', '## Sizes'],
      'content/guide.md': [
        '[a](parts/card.md#flat-cards) [b](parts/card.html#mixin-card) [c](parts/card.md#sizes-2) [d](a-z.html#c)',
        '[e](parts/) [f](https://example.com/x.md) [g](/blog/) `[h](in-code.md)`',
        '[i](parts/cart.md)',
        '[j](parts/card.md#mixin-cards)',
        '[k](#nowhere)',
      ],
    }),
  ).toEqual([
    '3: The link to parts/cart.md leads nowhere. Did you mean `parts/card.md`?',
    '4: The link to parts/card.md#mixin-cards leads nowhere. Did you mean `#mixin-card`?',
    '5: The link to #nowhere leads nowhere. Fix or remove the link.',
  ])
})

test.each([
  'index.html#install',
  'downloads/tokens.json',
  'reference/main.html#sf-examples',
  'reference/main.html#about-variable-ink',
  '#sizes-small-beta-small',
])('takes the link to %s, which the site has', async (link) => {
  const files = {
    'package.json': ['{ "name": "kit" }'],
    'README.md': ['# Kit', '', '## Install', '', 'With npm.'],
    'src/main.scss': ['/// ## Inks', '/// Two of them.', '$ink: red;'],
    'content/guide.md': [`[A](${link}) [B](index.html#gone)`, '', '## Sizes <small>beta</small>'],
  }
  expect(await found(files)).toEqual([expect.stringContaining('index.html#gone')])
})

test('finds a link to a section that only a variable with text under its heading would have', async () => {
  const files = {
    'src/main.scss': ['/// ## Paint', '/// Two coats.', '@mixin paint { a: b; }', '/// ## Bare', '$bare: 1;'],
    'content/guide.md': ['[A](reference/main.html#about-mixin-paint) [B](reference/main.html#about-variable-bare)'],
  }
  expect(await found(files)).toEqual([
    expect.stringContaining('about-mixin-paint'),
    expect.stringContaining('about-variable-bare'),
  ])
})
