import { expect, test } from 'vitest'
import { compile } from './library.ts'

function evaluate(expression, tokens = '()') {
  const css = compile(`@use 'sass:color'; @use 'core' as * with ($tokens: ${tokens}); a { b: ${expression}; }`)
  return css.match(/b: (.*);/)[1]
}

const ratio = (first, second) => Number(evaluate(`contrast-ratio(${first}, ${second})`))

const COLORS = ['white', 'black', 'yellow', 'navy', '#777', '#f5a623', 'hsl(160 90% 40%)', 'oklch(70% 0.35 330)']

test('contrast ratios are those of WCAG', () => {
  expect(ratio('white', 'black')).toBeCloseTo(21)
  expect(ratio('#767676', 'white')).toBeCloseTo(4.54, 2)
  expect(ratio('white', 'blue')).toBeCloseTo(8.59, 2)
})

test.each(COLORS)('%s carries a readable label, at rest and hovered', (color) => {
  expect(ratio(`text-on(${color})`, color)).toBeGreaterThanOrEqual(4.5)
  expect(ratio(`text-on(${color})`, `hovered(${color})`)).toBeGreaterThanOrEqual(4.5)
})

test.each(COLORS)('%s is made readable in both schemes, at the contrast that is asked for', (color) => {
  for (const contrast of [4.5, 7]) {
    const pair = evaluate(`readable(${color})`, `('contrast': ${contrast})`)
    const [, light, dark] = pair.match(/^light-dark\((rgb\(.*?\)|[#\w]+), (.*)\)$/)
    expect(ratio(light, 'white')).toBeGreaterThanOrEqual(contrast)
    expect(ratio(dark, '#20232c')).toBeGreaterThanOrEqual(contrast)
  }
})

test('a custom property is left to the browser', () => {
  const css = compile("@use 'index' with ($tokens: ('accent': var(--brand), 'radius': var(--radius)));")
  expect(css).toContain('--button-fill: var(--brand);')
  expect(css).toContain('--button-label: contrast-color(var(--brand));')
  expect(css).toContain('color-mix(in srgb, var(--brand) 12%, transparent)')
})
