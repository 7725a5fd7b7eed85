import { expect, it } from 'vitest'
import { applyUrlMap } from '../../src/plan/css-addresses.ts'

it.each([
  ['a { b: url(x.png), URL( "x.png" ) }', 'a { b: url("y.png"), url("y.png") }'],
  ['a { b: image-set("x.png" 1x type("x.png")) }', 'a { b: image-set(url("y.png") 1x type("x.png")) }'],
  ['@import url("//h/css?a;b") print;@import"c.css";\na {}', '\na {}'],
])('rewrites %s', (css, expected) => {
  expect(applyUrlMap(css, { 'x.png': 'y.png' })).toBe(expected)
})

it.each([
  '/* url(x.png) @import "a"; */ a { content: "url(x.png)" }',
  'a { b: url(constructor); c: url(#x.png) }',
  '@namespace svg url(x.png);',
])('leaves %s alone', (css) => {
  expect(applyUrlMap(css, { 'x.png': 'y.png' })).toBe(css)
})
