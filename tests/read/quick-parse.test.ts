import { expect, test } from 'vitest'
import { parseWithPostcss } from '../../src/read/syntax/parse.ts'
import { quickParse } from '../../src/read/syntax/quick-parse.ts'

test.each([
  '',
  '/// Doc\n$a: (b: 1, "c;}": url(//host/x)) !default; // after\n/* loud */',
  '@use "a" as *;\n@mixin m($a: 1) { @if $a { b: c; } @else { #{$a}-d: e; } }',
  '.a, a:hover > [b="{"] { &::-moz-focus-inner { top: 0; } x:-moz-any-link { top: 0; } }',
  '%p { @extend .a; @media (min-width: 1px) { --x: #{1 + 1}; } }',
  'kit.$gap: 1px;',
])('%j is parsed as postcss-scss parses it', async (text) => {
  expect(quickParse(text)).toEqual(await parseWithPostcss(text))
})

test.each([
  ['a last declaration without its semicolon', '.a { top: 0 }'],
  ['a missed semicolon', '.a { top: 0 left: 0; }'],
  ['nested properties', '.a { font: bold { size: 1px; } }'],
  ['a block as a value', '.a { --rule: { top: 0; }; }'],
  ['an open block', '.a { top: 0;'],
  ['a spare brace', '.a { top: 0; } }'],
  ['an open string', '$a: "b;'],
  ['an open comment', '/* a'],
  ['an open bracket', '$a: (b;'],
])('%s is left to the full parser', (_, text) => {
  expect(quickParse(text)).toBeUndefined()
})
