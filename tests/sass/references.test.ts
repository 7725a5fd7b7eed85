import { expect, it } from 'vitest'
import { externalReferencesIn, referencesIn } from '../../src/sass/references.ts'

const listed = (code, find = referencesIn) =>
  find(code)
    .map(({ kind, start, end }) => `${kind} ${code.slice(start, end)}`)
    .join(', ')

it.each([
  ['a { b: f($c) t.g(-t.$d); @include m; }', 'function f, variable $c, function t.g, variable t.$d, mixin m'],
  ['@include t.m($key: $a); @include t.n; @include o ($key: 1)', 'mixin t.m, variable $a, mixin t.n, mixin o'],
  ['@mixin url($a) {} a { @include url(b); }', 'mixin url'],
  ['a { +li { b: 10%; } } a:not(.b, #{$c}) { d: 1 }', 'variable $c'],
  ['$a: ($key: $b); t.$c: 1;', 'variable $key, variable $b, variable t.$c'],
  ['@use "a" with ($b: $c); @if($d) {}', 'variable $c, variable $d'],
  ['$größe + über()', 'variable $größe, function über'],
  ['meta.get-function("f")', 'function meta.get-function, function "f"'],
  ['a { @include m(', 'mixin m'],
  ['/* $no #{t.f($a)} */ a { /*! #{$b} */ } // #{$no}', 'function t.f, variable $a, variable $b'],
])('finds the references of %j', (code, expected) => {
  expect(listed(code)).toBe(expected)
})

it.each([
  'a { b: url(https://example.com/a.png); @include m; }',
  'a { b: url(//example.com/t.f.png); @include m; }',
  'a { b: "// $no f()"; c: \'#fff $no\'; @include m; }',
  '// @include no;\n/* $no */ @include /* no() */ m;',
  'a { b: "/*"; @include m; c: "*/" }',
])('tells code from comments, strings and URLs in %j', (code) => {
  expect(listed(code)).toBe('mixin m')
})

it('reads the indented syntax', () => {
  expect(listed('a\n  +m($a)\n  +t.n\n  @extend %p\n  b: $c', (code) => referencesIn(code, 'indented'))).toBe(
    'mixin m, variable $a, mixin t.n, placeholder %p, variable $c',
  )
})

it('reads interpolation in strings and URLs', () => {
  expect(listed('"#{$a}" url(#{f($b)}/c.png)')).toBe('variable $a, function f, variable $b')
})

it('gives names as Sass compares them', () => {
  const names = referencesIn('a { b: t.$c_d; @extend %e_f; }').map(({ namespace, name }) => [namespace, name])
  expect(names).toEqual([
    ['t', 'c-d'],
    [undefined, 'e_f'],
  ])
})

it('leaves out what the code declares, when asked', () => {
  const code = `$a: 1; @mixin m($b: $x) { c: $a $b t.$a; } @function f() { @return g($y: $y) }
    @each $k, $v in $z { @include m using ($u) { c: f($k, $v, $u) } @include f; }`
  expect(listed(code, externalReferencesIn)).toBe(
    'variable $x, variable t.$a, function g, variable $y, variable $z, mixin f',
  )
})

it('keeps what it found before brackets that nest too deep', () => {
  expect(listed(`a: $b; c: ${'('.repeat(5000)}`)).toBe('variable $b')
})

it('finds the names of an expression, but none in a string or a keyword', () => {
  const names = referencesIn('mix(-t.$dark_red, "$no #{$yes}", $weight: math.div(1, 2))')
  expect(names.map(({ namespace, name }) => [namespace, name].filter(Boolean).join('.'))).toEqual([
    'mix',
    't.dark-red',
    'yes',
    'math.div',
  ])
})
