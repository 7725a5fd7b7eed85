import { expect, test } from 'vitest'
import { checked, findings } from '../checked.ts'

const found = (files) => findings('unknown-class', files)

const SASS = ['.card, .card__title, .card--flat, .menu, .menu-item, .is-open, .text-muted, [class^="icon-"] { a: b; }']
const demo = (...html) => ({ 'src/main.scss': SASS, 'content/guide.md': ['```html demo', ...html, '```'] })

test('finds a typo, and a stranger in a family of classes', async () => {
  expect(
    await found(demo('<div class="crad">', '<b id="a"', '   class="card__title', ' card--flta menu-entry">', '</div>')),
  ).toEqual([
    '2: The library\'s CSS has no class "crad". Did you mean `card`?',
    '5: The library\'s CSS has no class "card--flta". Did you mean `card--flat`?',
    '5: The library\'s CSS has no class "menu-entry". Did you mean `menu-item`?',
  ])
})

test("takes hooks, others' classes and those that the demo styles or scripts", async () => {
  expect(
    await found(
      demo(
        '<style>.card-demo { margin: 0 }</style>',
        '<div class="card js-card menu-js-toggle fa fa-star is-active text-xl cart icon-menu card-demo menu-button">',
        '<!-- <p class="crad"> --> class="crad"',
        '<script>document.querySelector(".menu-button")</script>',
      ),
    ),
  ).toEqual([])
})

test("looks at a comment's markup, styled by its own Sass example", async () => {
  expect(
    await found([
      ...SASS,
      '/// @example scss',
      '///   .card--mine { @include lift; }',
      '/// @example html',
      '///   <p class="card--mine">',
      '///   <p class="card--yours">',
      '@mixin lift { top: 1px; }',
    ]),
  ).toEqual([expect.stringMatching(/^6: .*"card--yours"/)])
})

test('takes a block without styles, and only notes such an element unless another seems to have replaced it', async () => {
  const { diagnostics } = await checked({
    'src/main.scss': ['.list__item, .list--flat, .panel, .panel__heading { a: b; }'],
    'content/guide.md': ['```html demo', '<p class="list list__item list__text panel panel__title">', '```'],
  })
  expect(diagnostics.map(({ severity, message, remedy }) => `${severity} ${message} ${remedy}`)).toEqual([
    'info The library\'s CSS has no class "list__text". Did you mean `list__item`?',
    'warning The library\'s CSS has no class "panel__title". Did you mean `panel__heading`?',
  ])
})
