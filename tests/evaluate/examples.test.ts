import path from 'node:path'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { fence, project } from '../helpers/project.ts'
import { evaluated, evaluatedIn, oneLine, withExamples } from './evaluated.ts'

const kit = (...examples) => ({
  'package.json': '{ "name": "@acme/kit" }',
  'src/_index.scss': '@forward "tools"; @use "styles";',
  'src/_styles.scss': '@use "tools"; .box { @include tools.pad; } %quiet { color: gray }',
  'src/_extra.scss': '@mixin unlisted { left: 0 }',
  'src/_tools.scss': `$gap: 4px !default;
$-count: 0;
@function twice($n) { @return $n * 2; }
@function -hidden() { @return $gap + 1; }
@mixin layer { $-count: $-count + 1 !global; z-index: $-count; }
@mixin boxed { @extend .box !optional; }
@mixin hover { &:hover { @content; } }
${withExamples(...examples)}@mixin pad { padding: $gap; }`,
})
const outcomes = ({ item }) => item('pad').examples.map(({ css, result, error }) => error ?? result ?? oneLine(css))

test.each([
  ['bare', '.a { @include pad; }', '.a { padding: 4px; }'],
  [
    'by namespace',
    '.a { @include kit.pad; top: tools.$gap; left: math.div(1, 2) }',
    '.a { padding: 4px; top: 4px; left: 0.5; }',
  ],
  ["by the package's name", '@use "@acme/kit" as k;\n.a { @include k.pad; }', '.a { padding: 4px; }'],
  ['configured', '@use "pkg:@acme/kit" with ($gap: 1px);\n.a { @include kit.pad; }', '.a { padding: 1px; }'],
  ["by a path of the user's", '@use "../vendor/kit/tools";\n.a { top: tools.twice(1px) }', '.a { top: 2px; }'],
  [
    'imported',
    '$gap: 2px;\n.first { top: 0 }\n@import "kit";\n.a { @include pad; }',
    '.first { top: 0; } .a { padding: 2px; }',
  ],
  ['beside a built-in module', '@use "sass:math" as m;\n.a { top: m.div($gap, 2) }', '.a { top: 2px; }'],
  ['from a file that the entry point leaves out', '.a { @include unlisted; }', '.a { left: 0; }'],
  ['a private member', '.a { top: -hidden() }', '.a { top: 5px; }'],
  ['as bare declarations', 'top: twice(1px);', '.example { top: 2px; }'],
  ['as a bare include', '@include pad', '.example { padding: 4px; }'],
  ['as a bare include of another mixin', '@include layer;', '.example { z-index: 1; }'],
  ['as an expression', 'twice($gap) // 8px', '8px'],
  ['as expressions on their own lines', 'twice(1) // 2\ntwice(\n  2\n)\nkit.$gap', '2\n4\n4px'],
  ['extending its class', '.a { @extend .box; top: 0 }', '.a { padding: 4px; } .a { top: 0; }'],
  ['extending its placeholder', '.a { @extend %quiet; }', '.a { color: gray; }'],
  ['extending through its mixin', '.a { @include boxed; }', '.a { padding: 4px; }'],
])('an example has the library in scope: %s', async (_, code, expected) => {
  expect(outcomes(await evaluated(kit(code)))).toEqual([expected])
})

test.each([
  ['.a { @include pad; }\n\n// CSS Output\n.a { padding: 1em; }', '.a { padding: 4px; }'],
  ['.a { top: twice(1px); }\n/* Compiles to: */\n.a { top: 2px; … }', '.a { top: 2px; }'],
  ['.a { top: 0; }\n// Output\n.b { @include pad; }', '.a { top: 0; } .b { padding: 4px; }'],
  ['$gap: 1px;\n// Result\n.a { top: twice(1px); }', '.a { top: 2px; }'],
  ['// Result\n.a { top: twice(1px); }', '.a { top: 2px; }'],
  ['.a { top: 0; }\n// Output a rule\n.b { top: 0; }', '.a { top: 0; } .b { top: 0; }'],
])('output that the author wrote out is not compiled again: %j', async (code, expected) => {
  expect(outcomes(await evaluated(kit(code)))).toEqual([expected])
})

test('plain examples share one compile, without the files that only write CSS', async () => {
  const { jobs, muted } = await evaluated(kit(...Array.from({ length: 20 }, (_, n) => `.a { top: twice(${n}px) }`)))
  expect(jobs.filter(({ purpose }) => purpose === 'examples')).toHaveLength(1)
  expect(muted).toEqual(['_styles.scss'])
})

test.each([0, 9, 19])('a syntax error in example %i of a batch does not split the others', async (broken) => {
  const codes = Array.from({ length: 20 }, (_, n) => (n === broken ? '.a {\n  top: 1 * ;\n}' : `.a {\n  top: ${n};\n}`))
  const result = await evaluated(kit(...codes))
  expect(outcomes(result)).toEqual(codes.map((code, n) => (n === broken ? 'Expected expression.' : oneLine(code))))
  expect(result.jobs.filter(({ purpose }) => purpose === 'examples')).toHaveLength(3)
})

test("an example sees the state that the library's own styles leave", async () => {
  const files = { ...kit('.a { @include layer; }'), 'src/_styles.scss': '@use "tools"; .box { @include tools.layer; }' }
  expect(outcomes(await evaluated(files))).toEqual(['.a { z-index: 2; }'])
})

test('examples give in a batch what they give alone', async () => {
  const codes = [
    '.a { @include pad; }',
    '.b { @include layer; }',
    '.c { @include layer; @include missing; }',
    '$gap: 9px;\n.d { @include pad; }',
    '@if true { $gap: 8px; }',
    '.e { $gap: 7px !global; }',
    '@mixin pad { margin: 0 }\n.f { @include pad; }',
    '.g { @extend .a !optional; }',
    '.box { top: 0 }',
    '.h { @include boxed; }',
    '.i { top: 1 * ; }',
    '.j {',
    '}',
    '/* open',
    'twice($gap)',
    '@include hover { top: 0 }',
    '@use "sass:math";\n.k { top: math.$pi }',
    '@use "kit" with ($gap: 1px);\n.l { @include kit.pad; }',
    '/* note */\n@media print { .m { content: "é" } }',
  ]
  const alone = new Map()
  for (const code of codes) alone.set(code, outcomes(await evaluated(kit(code)))[0])
  const mixes = fc.sample(fc.shuffledSubarray([...codes, ...codes.slice(0, 2)], { minLength: 12 }), {
    seed: 7,
    numRuns: 6,
  })
  for (const mix of mixes) expect(outcomes(await evaluated(kit(...mix)))).toEqual(mix.map((code) => alone.get(code)))
})

test('a broken example is a warning at its line, unless it is marked', async () => {
  const { problems, item } = await evaluated({
    'src/_index.scss': `${withExamples('.a { top: 0 }', '@use "sass:math";\n\n.b {\n  @include missing;\n}', '.c { top: 0 }\n.d { top: $no }')}/// @example scss - Refused (error)
///   .e { top: $no }
@mixin pad { top: 0 }`,
  })
  expect(problems).toMatchObject([
    { code: 'broken-example', severity: 'warning', file: '_index.scss', line: 7 },
    { code: 'broken-example', line: 11, message: 'An example of pad does not compile: Undefined variable.' },
  ])
  expect(item('pad').examples[3].error).toBe('Undefined variable.')
})

test('an example that never ends is stopped and named, and the others compile', async () => {
  const result = await evaluated(kit('.a { top: 0 }', '@for $i from 1 to 1e12 { }', '.b { top: 0 }'))
  expect(outcomes(result)).toEqual(['.a { top: 0; }', expect.stringContaining('was stopped'), '.b { top: 0; }'])
  expect(result.problems).toMatchObject([{ code: 'broken-example', file: '_tools.scss', line: 11 }])
})

test('a namespace that only a loud comment names is loaded too', async () => {
  const example = withExamples('/*! #{meta.inspect(tools.twice(2px))} */')
  const { item } = await evaluated({ 'src/_index.scss': `${example}@function twice($n) { @return $n * 2; }` })
  expect(item('twice').examples).toMatchObject([{ css: '/*! 4px */' }])
})

test('demo fences compile in both syntaxes', async () => {
  const folder = project({
    ...kit(),
    'content/page.md':
      fence('scss demo', '.a { @include pad; }') +
      fence('sass demo', '.b\n  +pad') +
      fence('scss demo', '.c { top: $no }'),
  })
  const { demos, problems } = await evaluatedIn(folder, {
    content: path.join(folder, 'content'),
    prelude: '@use "tools" with (\n$gap: 3px);',
  })
  expect(demos).toMatchObject({
    '../content/page.md:2': { css: '.a {\n  padding: 3px;\n}' },
    '../content/page.md:6': { css: '.b {\n  padding: 3px;\n}' },
    '../content/page.md:11': { error: 'Undefined variable.' },
  })
  expect(problems).toMatchObject([{ code: 'broken-example', file: '../content/page.md', line: 11 }])
})

test('files are muted although each adds its name to a list, which examples still see whole', async () => {
  const result = await evaluated({
    'src/_index.scss': '@forward "once"; @use "a"; @use "b";',
    'src/_once.scss': `@use "sass:list";\n${withExamples('$seen')}$seen: ();
      @mixin once($name) { $seen: list.append($seen, $name) !global; @content; }`,
    'src/_a.scss': '@use "once"; @include once.once(a) { .a { top: 0 } }',
    'src/_b.scss': '@use "once"; @include once.once(b) { .b { top: 0 } }',
  })
  expect(result.item('seen').examples[0].result).toBe('a b')
  expect(result.jobs.find(({ purpose }) => purpose === 'examples').muted).toHaveLength(2)
})

test("a library's tests cost no compile", async () => {
  const tests = [1, 2, 3].map((n) => [`src/test/_${n}.scss`, '@use "true"; $a: 1; @include true.test;'])
  const { jobs } = await evaluated({ 'src/_index.scss': '$gap: 1px;', ...Object.fromEntries(tests) })
  expect(jobs).toHaveLength(1)
})

const withMenu = (menu, ...examples) => ({
  ...kit(...examples),
  'src/_index.scss': '@forward "tools"; @forward "menu"; @use "styles";',
  'src/_menu.scss': `@use "tools"; $width: 9px; ${menu}`,
})

test('a file with variables is compiled without its style rules, which an example can still extend', async () => {
  const result = await evaluated(withMenu('.menu { width: $width }', '.a { top: $width }', '.b { @extend .menu; }'))
  expect(outcomes(result)).toEqual(['.a { top: 9px; }', '.b { width: 9px; }'])
  const { withoutRules } = result.jobs.find(({ purpose }) => purpose === 'examples')
  expect(withoutRules.map((file) => path.basename(file))).toEqual(['_menu.scss'])
})

test.each([
  ['change a variable', '.menu { @include tools.layer; }', 2],
  ['are extended', '.menu { top: 0 } @mixin side { .side { @extend .menu; } } @include side;', 1],
])('style rules that %s are kept, and the other files are still muted', async (_, menu, layer) => {
  const result = await evaluated(withMenu(menu, '.a { @include layer; }'))
  expect(outcomes(result)).toEqual([`.a { z-index: ${layer}; }`])
  expect(result.muted).toEqual(['_styles.scss'])
})

test('an example shows the CSS of a file that it loads inside a rule', async () => {
  const examples = ['.a { @import "menu"; }', '.b { @include meta.load-css("plain"); }', '.c { @include pad; }']
  const files = withMenu('.menu { width: $width }', ...examples)
  const result = await evaluated({
    ...files,
    'src/_index.scss': `${files['src/_index.scss']} @use "plain";`,
    'src/_plain.scss': '.plain { top: 0 }',
  })
  expect(outcomes(result)).toEqual(['.a .menu { width: 9px; }', '.b .plain { top: 0; }', '.c { padding: 4px; }'])
})

test("an example shows the CSS of a file that the library's mixin loads", async () => {
  const files = withMenu('.menu { width: $width }', '.a { @include scoped; }')
  const result = await evaluated({
    ...files,
    'src/_index.scss': `@use "sass:meta"; ${files['src/_index.scss']} @mixin scoped { @include meta.load-css("menu"); }`,
  })
  expect(outcomes(result)).toEqual(['.a .menu { width: 9px; }'])
})
