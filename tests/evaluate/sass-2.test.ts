import { expect, test } from 'vitest'
import { unevaluatedBySass2 } from '../../src/evaluate/sass-2.ts'

const inCss = (declaration, sass = 'sass 2.1.0') =>
  unevaluatedBySass2(sass, [], [{ declarations: [declaration.split(': ')], file: '_a.scss', line: 3 }])

test.each([
  ['color: darken(red, 10%)', 'darken(red, 10%)'],
  ['border: 1px solid saturate(#036, 5%)', 'saturate(#036, 5%)'],
  ['margin: 0 10px / 2', '10px / 2'],
  ['color: var(--a, darken(rgb(1, 2, 3), 5%))', 'darken(rgb(1, 2, 3), 5%)'],
  ['margin: (1em / 4, 0)', '1em / 4'],
])('warns of %s under Sass 2 alone', (declaration, text) => {
  const message = expect.stringContaining(`sass 2.1.0 leaves \`${text}\` unevaluated`)
  expect(inCss(declaration)).toMatchObject([{ severity: 'warning', message, file: '_a.scss', line: 3 }])
  expect(inCss(declaration, 'sass-embedded 1.109.0')).toEqual([])
})

test.each([
  'filter: saturate(2)',
  'grid-area: 1 / 2',
  'aspect-ratio: 16 / 9',
  'font: 12px / 1.5 serif',
  'width: calc((1em + 2px) * 3 / 2)',
  'color: rgb(0 0 0 / 0.5)',
  'content: "darken(1 / 2)"',
  'cursor: url("a(1)/darken(2).svg"), url(red/1.svg)',
])('%s is CSS', (declaration) => {
  expect(inCss(declaration)).toEqual([])
})

test('points at the first variable, and counts the rest', () => {
  const items = ['lighten(red, 1%)', '4px / 2', '2px'].map((computed, index) => ({
    name: 'a',
    computed,
    file: '_a.scss',
    line: index + 1,
  }))
  expect(unevaluatedBySass2('sass 2.0.0', items, [])).toMatchObject([
    { line: 1, message: expect.stringContaining('in 1 other place') },
  ])
})
