import { expect, test } from 'vitest'
import { findings } from '../checked.ts'

const found = (files) => findings('unknown-map-key', files)

const MAPS = [
  '@use "sass:map";',
  "$cards: ('margin': 0, 'head': ('color': red)) !default;",
  "$links: ('underline': true) !default;",
]

test('finds a key that code reads, directly or through merged options', async () => {
  expect(
    await found([
      ...MAPS,
      '@mixin card($options: ()) {',
      '  $o: map.merge($cards, $options);',
      "  margin: map.get($o, 'margn');",
      '}',
      ".card { color: map.get($cards, 'head', 'ink'); }",
    ]),
  ).toEqual([
    "6: $cards has no key 'margn', so this reads null. Did you mean `margin`?",
    "8: $cards('head') has no key 'ink', so this reads null. Add it to the map, or use one of 'color'.",
  ])
})

test('finds a key in a comment, a @prop, front matter and Markdown', async () => {
  expect(
    await found({
      'src/main.scss': [
        ...MAPS,
        '/// Sizes.',
        "/// They add to `$cards('margins')`.",
        '/// @prop {Number} smal',
        '$sizes: (small: 1px);',
      ],
      'content/guide.md': [
        '---',
        'variables:',
        '  cards.head.colour: The ink.',
        '---',
        '| Name | Use |',
        '|---|---|',
        "| `$cards('margin')` | Space |",
        "| `$cards('underline')` | Of the wrong map |",
      ],
    }),
  ).toEqual([
    "3: $cards('head') has no key 'colour'. Did you mean `color`?",
    "8: $cards has no key 'underline'. Did you mean `$links('underline')`?",
    "5: $cards has no key 'margins'. Did you mean `margin`?",
    "6: $sizes has no key 'smal'. Did you mean `small`?",
  ])
})

test('is silent where the key may be there, or is meant to be missing', async () => {
  expect(
    await found({
      'src/main.scss': [
        ...MAPS,
        "$wide: map.merge($cards, ('width': 9em));",
        '$yours: () !default;',
        "$seen: ('first': 1);",
        '@mixin see($key) { $seen: map.merge($seen, ($key: 1)) !global; }',
        "@mixin a { b: map.get($wide, 'width') map.get($wide, 'margin') map.get($yours, 'x') map.get($seen, 'y'); }",
        "@mixin b { @if map.has-key($cards, 'edge') { border: map.get($cards, 'edge'); } }",
        "/// @param {Map} $options - Also takes 'shadow'.",
        "@mixin c($options) { $o: map.merge($cards, $options); box-shadow: map.get($o, 'shadow'); }",
      ],
      'content/guide.md': ["Write `$cards('key')` or `$cards('head', …)`.", '', '```', "$cards('in-a-fence')", '```'],
    }),
  ).toEqual([])
})
