import { readFileSync } from 'node:fs'
import path from 'node:path'
import fc from 'fast-check'
import { globSync } from 'tinyglobby'
import { expect, test } from 'vitest'
import { loadCssUrls, loadsIn } from '../../src/sass/loads.ts'
import { parse } from '../../src/sass/parse.ts'
import { parseTolerant, statementsIn } from '../../src/sass/parse-tolerant.ts'
import { callOf } from '../../src/sass/signature.ts'
import { SourceText } from '../../src/sass/source-text.ts'
import { descendants } from '../../src/sass/statement.ts'
import { withoutComments } from '../../src/sass/term.ts'
import { repo } from '../helpers/project.ts'

const outline = (statements) =>
  statements.map(({ type, name, namespace, start, terms, children }) => ({
    type,
    name,
    namespace,
    start,
    terms: withoutComments(terms),
    children: outline(children),
  }))
const strictly = (text, syntax = 'scss') => parse(new SourceText(text), syntax === 'indented')
const sources = (text, syntax = 'scss') => statementsIn(text, syntax).map(({ start, end }) => text.slice(start, end))

test.each([
  ['scss', '@use "a" with ($b: (c: 1));\n/// Doc.\n$d: 1 !default; a.$e: 2;\n.f { g: url(//h/i;j); &:hover { k: l } }'],
  ['scss', '@if $a { b: "}" } @else { c: #{"{"} }\n/* ; */ .d { font: bold { size: 1px } e: f // g\n}'],
  ['scss', '.a { --b: //c; d: e }'],
  ['indented', '@use "a"\n// One\n  two\n$b: (\n  c: 1,\n)\n=d($e)\n  f: $e\n.g,\n.h:hover\n  +d(1)\n  i: j\n'],
])('the tolerant parser gives the same tree as the real ones: %s %j', async (syntax, text) => {
  const { statements, balanced } = parseTolerant(text, syntax)
  expect(outline(statements)).toEqual(outline(await strictly(text, syntax)))
  expect(balanced).toBe(true)
})

test('the two agree on every file of the sample library', async () => {
  const files = globSync('**/*.scss', { cwd: path.join(repo, 'components-scss'), absolute: true })
  expect(files).not.toEqual([])
  for (const file of files) {
    const text = readFileSync(file, 'utf8').replaceAll('\r', '')
    expect(outline(parseTolerant(text, 'scss').statements), file).toEqual(outline(await strictly(text)))
  }
})

test.each([
  ['$a: (1, 2;\n$b: 3;', ['$a: (1, 2;', '$b: 3;']],
  ['.a { b: c(1 }\n$d: 2;', ['.a { b: c(1 }', '$d: 2;']],
  ['$a: 1; } $b: 2;', ['$a: 1;', '$b: 2;']],
  ['$a: 1; .b { c: d', ['$a: 1;', '.b { c: d']],
])('a syntax error stays in its own statement: %j', (text, expected) => {
  expect(sources(text)).toEqual(expected)
  expect(parseTolerant(text, 'scss').balanced).toBe(false)
})

test('any text gives statements in order, inside the text', () => {
  const pieces = [...'{}()[];:,"\'\\\n $@=+a', '#{', '//', '/*', '*/', 'url(', '--', '\n  ']
  const texts = fc.array(fc.constantFrom(...pieces), { maxLength: 30 }).map((parts) => parts.join(''))
  for (const text of [...fc.sample(texts, { seed: 1, numRuns: 2000 }), '('.repeat(9999), 'a{'.repeat(99_999)]) {
    for (const syntax of ['scss', 'indented']) {
      const all = descendants(parseTolerant(text, syntax).statements)
      const misplaced = all.filter(
        ({ start, end }, index) => end < start || end > text.length || start <= (all[index - 1]?.start ?? -1),
      )
      expect(misplaced, text).toEqual([])
    }
  }
})

test.each([
  ['scss', '@mixin url() { a: b }', 'url'],
  ['scss', '@function url-prefix() { @return 1 }', 'url-prefix'],
  ['scss', '@include url(a);', 'url'],
  ['scss', '@mixin domain() { a: b }', 'domain'],
  ['indented', '=url()\n  a: b', 'url'],
])('a mixin or function may be named as a CSS function is: %s %j', async (syntax, text, name) => {
  for (const [statement] of [await strictly(text, syntax), statementsIn(text, syntax)]) {
    expect(callOf(statement.terms)?.name).toBe(name)
  }
})

test('only real load rules are loads', () => {
  const text = `@use "sass:math"; @use /* a */ "b;c"; @forward "d" show e; // @use "f";
    @import "g,h", "i.css", url(j), "//k"; @import "l" screen; .m { @import "n"; content: "@use 'o'" }`
  expect(loadsIn(text, 'scss').map(({ url }) => url)).toEqual(['b;c', 'd', 'g,h', 'n'])
  expect(loadsIn('@import a/b, c', 'indented').map(({ url }) => url)).toEqual(['a/b', 'c'])
})

test('load-css gives its literal URLs', () => {
  const text = `@include meta.load-css("a"); // @include meta.load-css("b");
    .c { @include m.load_css($with: (d: 1), $url: "e"); @include meta.load-css("#{$f}"); }`
  expect(loadCssUrls(statementsIn(text, 'scss')).map(({ url }) => url)).toEqual(['a', 'e'])
})
