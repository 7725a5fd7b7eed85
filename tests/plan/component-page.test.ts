import { beforeAll, expect, test } from 'vitest'
import { siteOf } from '../helpers/site.ts'

const SASS = `@use "sass:map";
$unit: 4px !default;
$chips: (
  'gap': $unit * 2, // Between chips
  'a/b': 1, 'a-b': 2,
  'dark': ('tone': #123),
) !default;
%pill { border-radius: 1em; } $inset: map.get($chips, 'gap');
@mixin build-chips { .chip--big { @include add-chip-tone; } }
@mixin add-chip-tone { color: map.get($chips, 'dark', 'tone'); }
/// @example scss
///   .tag { @include make-chip; }
@mixin make-chip($options: (), $rest...) {
  $o: map.merge($chips, $options);
  @if not $o { @error "No options"; }
  gap: map.get($o, 'gap');
  @content;
}
.chip { @extend %pill; @include make-chip; &__icon { width: 1em; } }
@include build-chips;
@media (min-width: 40em) { .chip:not(#a, .b) { gap: 0; } }
`
let body = null
const texts = (fact) => fact.values.map(({ code, prose }) => code?.text ?? prose.markdown)
const factsOf = (facts) => Object.fromEntries(facts.map((fact) => [fact.label, texts(fact)]))
beforeAll(async () => {
  const manifest = JSON.stringify({
    name: 'kit',
    repository: { url: 'https://github.com/example/kit', directory: 'pkg' },
  })
  const built = await siteOf({ 'package.json': manifest, 'src/parts/_chips.scss': SASS })
  body = (await built.view('parts/chips.html')).body
})

test('a map has a row for each leaf, each with a fragment of its own', () => {
  expect(body.variables[0].rows.map(({ name, id }) => [name, id])).toEqual([
    ['$unit', 'variable-unit'],
    ['$chips', 'variable-chips'],
    ["$chips('gap')", 'variable-chips--gap'],
    ["$chips('a/b')", 'variable-chips--a-b'],
    ["$chips('a-b')", 'variable-chips--a-b-2'],
    ["$chips('dark', 'tone')", 'variable-chips--dark--tone'],
    ['$inset', 'variable-inset'],
  ])
})

test('a row links the names in its default, shows a computed value that differs, and names its readers', () => {
  const [unit, , gap, , , tone, inset] = body.variables[0].rows
  expect(gap).toMatchObject({
    value: [{ text: '$unit', href: '#variable-unit' }, { text: ' * 2' }],
    computed: '8px',
    computedDiffers: true,
    preview: { kind: 'length', value: '8px' },
    readers: [{ text: '$inset' }, { text: 'make-chip', href: '#mixin-make-chip' }],
  })
  expect(inset.value).toContainEqual({ text: '$chips', href: '#variable-chips--gap' })
  expect(unit.computedDiffers).toBe(false)
  expect(tone.readers.map(({ text }) => text)).toEqual(['add-chip-tone'])
})

test('mixins come core first, then modifiers, then builders', () => {
  expect(body.members[0].members.map(({ name }) => name)).toEqual(['make-chip', 'add-chip-tone', 'build-chips'])
})

test('a mixin has its call, option keys, errors, example, relations and source', () => {
  const [make, add] = body.members[0].members
  expect(make.signature.text).toBe('@include chips.make-chip($options: (), $rest...) { … }')
  expect(factsOf(make.facts)).toMatchObject({
    'Option keys': ["'gap'"],
    Errors: [expect.stringContaining('No options')],
  })
  expect(make.examples[0].example.result.text).toContain('gap: 8px')
  expect(factsOf(add.relations)).toEqual({ Uses: ['$chips'], 'Used by': ['build-chips'] })
  expect(make.source.line).toBe(13)
  expect(make.source.code.text.split('\n')).toHaveLength(6)
  expect(make.source.place.href).toBe('https://github.com/example/kit/blob/HEAD/pkg/src/parts/_chips.scss#L13')
})

test('classes stand under their block, with specificity, conditions and what they extend', () => {
  expect(body.classes).toMatchObject([
    {
      block: '.chip',
      rows: [
        { selector: '.chip', ids: ['class-chip'], extends: [{ text: '%pill', href: '#placeholder-pill' }] },
        { selector: '.chip__icon', role: 'element', specificity: '0-1-0' },
        { selector: '.chip--big', role: 'modifier' },
        { specificity: '1-1-0', always: false, conditions: ['@media (min-width: 40em)'] },
      ],
    },
  ])
})

test('under @import, a page loads the entry point, and a variable that each file overwrites shows no last value', async () => {
  const { view } = await siteOf({
    'src/main.scss': '@import "parts/one", "parts/two", "parts/three";',
    'src/parts/_one.scss': '$file: one; $ones: (a: 1) !default; @mixin all { @each $k, $v in $ones { #{$k}: $v; } }',
    'src/parts/_two.scss': '$file: two;',
    'src/parts/_three.scss': '.three { content: $file; }',
  })
  expect((await view('parts/three.html')).body.load.text).toMatch(/^@import ".*main";$/)
  expect((await view('parts/one.html')).body.variables[0].rows).toMatchObject([
    { name: '$ones' },
    { name: "$ones('a')", readers: [{ text: 'all' }], readForCertain: false },
    { name: '$file', computedDiffers: false },
  ])
})

test('a page says when the entry point leaves its styles out', async () => {
  const { view } = await siteOf({
    'src/main.scss': '@import "parts/one", "parts/two";',
    'src/parts/_one.scss': '.one { top: 0; }',
    'src/parts/_two.scss': '.two { top: 0; }',
    'src/parts/_extra.scss': '.extra { top: 0; }',
  })
  expect((await view('parts/one.html')).body.isOptional).toBe(false)
  expect((await view('parts/extra.html')).body).toMatchObject({
    isOptional: true,
    load: { text: expect.stringContaining('parts/extra') },
  })
})

test("a member that the page's rule does not reach gives its own", async () => {
  const { site, view } = await siteOf({
    'src/_card.scss': '/// @group kit\n@mixin card { top: 0; }',
    'src/_tag.scss': '/// @group kit\n@mixin tag { top: 0; }',
  })
  const { load, members } = (await view(site.library.items[0].url.split('#')[0])).body
  expect(load.text).toMatch(/card";$/)
  expect(members[0].members.map(({ facts }) => factsOf(facts))).toEqual([
    {},
    { 'Load with': [expect.stringMatching(/^@use ".*tag";$/)] },
  ])
})

test('a component that the entry point leaves out gets specimens, and none of the rules that it only loads', async () => {
  const { view, analysis } = await siteOf(
    {
      'src/main.scss': '@use "parts/hide"; @use "parts/one";',
      'src/parts/_one.scss': '.one { top: 0; }',
      'src/parts/_hide.scss': '.hide { display: none !important; }',
      'src/parts/_extra.scss': '@use "hide";\n.extra { background: red; padding: 1rem; }',
    },
    (folder) => ({ entry: `${folder}/src/main.scss` }),
  )
  expect(analysis.evaluation.optional[0].selectors.map(({ selector }) => selector)).toEqual(['.extra'])
  expect((await view('parts/extra.html')).body.specimens[0].markup.text).toContain('class="extra"')
})

test('a page of several files is loaded by its main file, though only a part has members', async () => {
  const { view } = await siteOf({
    'src/main.scss': '@use "ui/table/table"; @use "ui/table/table-tree";',
    'src/ui/table/_table.scss': '.table { top: 0 }',
    'src/ui/table/_table-tree.scss': '$depth: 3; .table-tree { top: 0 }',
  })
  expect((await view('ui/table.html')).body.load.text).toMatch(/table\/table";$/)
})
