import { expect, test } from 'vitest'
import { checked } from './checked.ts'

const DRIFTED = [
  '/// Pads.',
  '/// @param {Number} $old',
  '/// @example scss',
  '///   .a { @include gone; }',
  '@mixin pad($new) { padding: $new; }',
]
const levels = ({ diagnostics }) => diagnostics.map(({ code, severity }) => `${severity} ${code}`)

test('a finding has a code, a place, a frame and a remedy', async () => {
  const { diagnostics } = await checked(DRIFTED)
  expect(diagnostics.find(({ code }) => code === 'unknown-param')).toEqual({
    code: 'unknown-param',
    severity: 'warning',
    message: 'The mixin pad has no parameter $old.',
    remedy: 'Did you mean `$new`?',
    file: 'main.scss',
    line: 2,
    column: 21,
    frame: `  1 | /// Pads.\n> 2 | /// @param {Number} $old\n    | ${' '.repeat(20)}^\n  3 | /// @example scss`,
  })
})

test('the config turns rules off, up and down', async () => {
  expect(levels(await checked(DRIFTED))).toEqual([
    'warning unknown-param',
    'warning broken-example',
    'info undocumented-param',
  ])
  const rules = { 'unknown-param': 'off', 'broken-example': 'info', 'undocumented-param': 'error' }
  expect(levels(await checked(DRIFTED, { check: { rules } }))).toEqual([
    'info broken-example',
    'error undocumented-param',
  ])
})

test('a syntax error is passed on, and no comment ignores it', async () => {
  const result = await checked({ 'src/main.scss': DRIFTED, 'src/_bad.scss': ['// sassfolio-ignore-file', '.a {'] })
  expect(result.diagnostics).toContainEqual(expect.objectContaining({ severity: 'error', file: '_bad.scss' }))
  expect(levels(result)).toContain('warning unknown-param')
})

test('coverage is summed by kind and by component, whether or not its rule is on', async () => {
  const { coverage } = await checked(
    {
      'src/parts/_card.scss': ['/// Space.', '$gap: 1px;', '', '$edge: 1px;', '$-own: 1px;'],
      'src/parts/_menu.scss': ['/// A menu.', '@mixin menu { a: b; }'],
    },
    { check: { rules: { undocumented: 'off' } } },
  )
  expect(coverage).toEqual({
    documented: 2,
    total: 3,
    percent: 66.6,
    byKind: { mixin: { documented: 1, total: 1, percent: 100 }, variable: { documented: 1, total: 2, percent: 50 } },
    byComponent: [
      { title: 'Card', url: 'parts/card.html', documented: 1, total: 2, percent: 50 },
      { title: 'Menu', url: 'parts/menu.html', documented: 1, total: 1, percent: 100 },
    ],
  })
})
