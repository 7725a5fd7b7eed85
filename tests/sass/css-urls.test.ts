import { expect, it } from 'vitest'
import { allCssUrls, applyUrlMap, cssUrls, withoutRequests } from '../../src/sass/css-urls.ts'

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

it('finds a URL after a data URI of many megabytes', () => {
  const data = `url(data:image/png;base64,${'a/+'.repeat(2_000_000)})`
  const css = applyUrlMap(`a { b: ${data}; c: url("${data.slice(4, -1)}"), url(x.png) }`, { 'x.png': 'y.png' })
  expect(css.slice(-14)).toBe('url("y.png") }')
})

it('names the property of each URL, however the CSS is laid out', () => {
  const css = '@font-face{font-family:a;src:url(a.woff)}@media(x){.b\\(:not(c){mask:url(b.svg);--d:\n url("c;d.png")}}'
  expect(cssUrls(css).map(({ property, url }) => `${property} ${url}`)).toEqual([
    'src a.woff',
    'mask b.svg',
    '--d c;d.png',
  ])
})

it('lists data URIs and fragments only when asked for all', () => {
  const css = 'a { b: url("data:a,b"), url(#c), url(d.png) }'
  expect(allCssUrls(css).map(({ url }) => url)).toEqual(['data:a,b', '#c', 'd.png'])
  expect(cssUrls(css).map(({ url }) => url)).toEqual(['d.png'])
})

it.each([
  ['background:URL( "//h/a)b" );color:red', 'background:url(data:,);color:red'],
  ['a { b: image-set("//h/a" 1x) }', 'a { b: image-set(url(data:,) 1x) }'],
  ['@import url("//h/css?a;b");a { b: url(#c) }', 'a { b: url(#c) }'],
  ['a { content: "@import url(b)" }', 'a { content: "@import url(b)" }'],
])('without its requests, %s is %s', (css, expected) => {
  expect(withoutRequests(css)).toBe(expected)
})
