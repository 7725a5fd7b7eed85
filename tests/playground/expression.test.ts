import fc from 'fast-check'
import * as sass from 'sass'
import { expect, it } from 'vitest'
import { changesInLink, linkFragment } from '../../src/playground/browser/editor/changes.ts'
import { asArgument, readExpression } from '../../src/playground/browser/expression.ts'

it.each([
  [' 1px\n  solid // edge\n red /* note */ !default;', '1px solid red'],
  ['"a;  } // b"', '"a;  } // b"'],
  ['url(data:image/png;base64,A//B=)', 'url(data:image/png;base64,A//B=)'],
  ['"#{map.get($a, "b")}" !important', '"#{map.get($a, "b")}" !important'],
  ['$a != 1', '$a != 1'],
])('reads %j', (typed, text) => {
  expect(readExpression(typed)).toBe(text)
})

it.each([
  '1; a { b: c }',
  '1 } a {',
  '1), $b: (2',
  '"open',
  '(1]',
  '1 /* open',
  '1 !global',
  'url(data:")"); a: (")',
  '1 {}',
  '"a\nb"',
  '1\\',
  '// none',
])('refuses %j', (typed) => {
  expect(() => readExpression(typed)).toThrow(/^(Unexpected|Expected)/)
})

it('lets no text through that Sass would read as more than one value', () => {
  const pieces = [
    '1',
    ' ',
    ',',
    ';',
    ')',
    '(',
    '"',
    "'",
    '#{',
    '}',
    '\\',
    '//',
    '/*',
    '*/',
    '\n',
    'url(',
    '); @debug (1',
    '$b:',
  ]
  const texts = fc.array(fc.constantFrom(...pieces), { maxLength: 7 }).map((parts) => parts.join(''))
  const compiled = []
  for (const typed of fc.sample(texts, { numRuns: 3000, seed: 1 })) {
    const debugs = []
    try {
      const program = `$b: 0; $a: (k: ${asArgument(readExpression(typed))}); @debug length($a);`
      sass.compileString(program, { logger: { warn() {}, debug: (message) => debugs.push(message) } })
      compiled.push(debugs.join())
    } catch {}
  }
  expect(compiled.length).toBeGreaterThan(50)
  expect(new Set(compiled)).toEqual(new Set(['1']))
})

it('carries changes through a link', () => {
  const changes = [{ variable: 'ä/b', path: ['x y', '100'], value: '"→ ~?>"' }]
  expect(linkFragment(changes)).toMatch(/^#customize=[\w-]+$/)
  expect(changesInLink(linkFragment(changes))).toEqual(changes)
})
