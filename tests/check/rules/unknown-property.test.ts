import { expect, test } from 'vitest'
import { findings } from '../checked.ts'

test('finds a misspelt name at its line, also when it is interpolated or in a fallback', async () => {
  const found = await findings('unknown-property', [
    '$prefix: kit;',
    ':root { --kit-brand: teal; --kit-font-size: 1rem; }',
    '.a { color: var(--#{$prefix}-barnd); }',
    '.b {',
    '  font: bold',
    '    var(--set-by-page, var(--kit-fontSize));',
    '}',
  ])
  expect(found).toEqual([
    expect.stringMatching(/^3: .*--kit-barnd.* Did you mean `--kit-brand`\?/),
    expect.stringMatching(/^6: .*--kit-fontSize.* Did you mean `--kit-font-size`\?/),
  ])
})

test('leaves alone a fallback, a sibling, a name like no other, and one that a mixin or @property declares', async () => {
  const found = await findings('unknown-property', [
    '@property --kit-brands { syntax: "*"; inherits: true; }',
    '@mixin theme { --kit-brandy: red; }',
    ':root { --kit-brand: teal; --kit-gap-x: 1px; --kit-gray-100: #eee; --kit-min-width: 0; }',
    '.a { color: var(--kit-barnd, red); top: var(--kit-gap-y); fill: var(--kit-gray-200); width: var(--kit-max-width); }',
    '.b { color: var(--kit-brands); fill: var(--kit-brandy); top: var(--scroll); content: "var(--kit-barnd)"; }',
  ])
  expect(found).toEqual([])
})
