import { expect, test } from 'vitest'
import { findings } from '../checked.ts'

const found = (files) => findings('duplicate-anchor', files)

const banner = (title) => [`/*${'='.repeat(30)}`, `  @${title}`, `${'='.repeat(30)}*/`]
const anchor = (title) => ['/**', ` * ${title}`, ' */']

test('finds a title that is repeated under one parent, but not under another', async () => {
  const lines = [banner('Cards'), anchor('Sizes'), anchor('Sizes'), banner('Menus'), anchor('Sizes'), banner('Cards')]
  expect(await found([...lines.flat(), '.a { b: c; }'])).toEqual([
    expect.stringMatching(/^7: The anchor "Sizes" under "Cards" has the title of the one at main.scss:4\./),
    expect.stringMatching(/^16: The anchor "Cards" has the title of the one at main.scss:1\./),
  ])
})
