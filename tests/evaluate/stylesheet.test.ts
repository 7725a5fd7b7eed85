import path from 'node:path'
import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping'
import { compile } from 'sass-embedded'
import { expect, test, vi } from 'vitest'
import { project } from '../helpers/project.ts'
import { evaluated, evaluatedIn } from './evaluated.ts'

const summary = ({ selectors }) =>
  selectors.map(({ selector, file, extends: from }) => [selector, file, from].filter(Boolean).join(' | '))

test('the CSS is what Sass gives for the untouched files', async () => {
  const folder = project({
    'src/main.scss': `/* first */\n// gone\n\n@import "mixins";\n@include rule(a);\n@import "part";\n.outer { @import "part"; }
      @import url(https://example.com/a.css);\n@media print { @import "part"; }\n@include rule(z)`,
    'src/_mixins.scss': '@mixin rule($name) { .#{$name} { top: 0; /* trailing */ } }',
    'src/_part.scss': String.raw`@include rule(b);
      /* loud

      // not silent
      */
      .c, // why
      .d {
        --raw: 1 // kept

          2;
        --block: { a: b; // kept too
        };
        content: "// #{"}" + '//'} \" /* ";
        background: url(//example.com/a.png), url(a#{1 + 1}//b.png);
        @extend .b; left: 0
      }`,
  })
  const { stylesheet } = await evaluatedIn(folder)
  expect(stylesheet.css).toBe(compile(path.join(folder, 'src/main.scss'), { logger: { warn() {} } }).css)
})

test.each(['use', 'import'])('a rule belongs to the file whose top-level code wrote it, with @%s', async (rule) => {
  const load = (url) => (rule === 'use' ? `@use "${url}" as *;` : `@import "${url}";`)
  const result = await evaluated({
    'src/main.scss': `${load('alert')}\n${load('badge')}\n${load('make')}\n@include make(last);`,
    'src/_make.scss': '@mixin make($name) {\n  .#{$name} { @content; top: 0 }\n}\n',
    'src/_alert.scss': `${load('make')}\n@include make(alert);`,
    'src/_badge.scss': `${load('make')}\n@include make(badge);\n.own { top: 0 }`,
  })
  expect(summary(result)).toEqual([
    '.alert | _alert.scss',
    '.badge | _badge.scss',
    '.own | _badge.scss',
    '.last | main.scss',
  ])
  expect(result.selectors.map(({ line }) => line)).toEqual([undefined, undefined, 3, undefined])
})

test('a class belongs to the file that defines it, not to the first that names it', async () => {
  const { library } = await evaluated({
    'src/main.scss': '@use "card"; @use "button";',
    'src/_card.scss': '.card .button { top: 0 }',
    'src/_button.scss': '.button { top: 0 }',
  })
  expect(library.classes).toContainEqual({ name: 'button', file: '_button.scss' })
})

test('selectors have classes, specificity, conditions and declarations', async () => {
  const { selectors } = await evaluated({
    'src/main.scss': String.raw`@media (min-width: 40em) { @supports (top: 0) {
        :where(.a) :is(#b, .c) > li:not(.w-1\/2), [href$=".pdf"] { top: 0 !important } } }
      @keyframes spin { from { top: 0 } 50.5% { top: 1px } }`,
  })
  expect(selectors).toMatchObject([
    {
      classes: ['a', 'c', 'w-1/2'],
      specificity: [1, 1, 1],
      conditions: ['@media (min-width: 40em)', '@supports (top: 0)'],
      declarations: [['top', '0 !important']],
    },
    { classes: [], specificity: [0, 1, 0] },
  ])
})

test.each([
  ['ul > li + li ~ a', [], [0, 0, 4]],
  ['a.b.c:hover .b', ['b', 'c'], [0, 4, 1]],
  ['.a:before', ['a'], [0, 1, 1]],
  ['.a::-moz-placeholder:first-child', ['a'], [0, 2, 1]],
  ['.-a_b ._c', ['-a_b', '_c'], [0, 2, 0]],
  ['* > .a', ['a'], [0, 1, 0]],
  ['.a :is(.b, #c .d) [title="e .f"]', ['a', 'b', 'd'], [1, 3, 0]],
  ['.a :where(.b .c) li:nth-child(2n + 1)', ['a', 'b', 'c'], [0, 2, 1]],
  ['.\\31 0 .a', ['10', 'a'], [0, 2, 0]],
])('the selector %s has the classes %j and the specificity %j', async (selector, classes, specificity) => {
  const { selectors } = await evaluated({ 'src/main.scss': `${selector} { top: 0 }` })
  expect(selectors).toMatchObject([{ classes, specificity }])
})

test('a selector that joined by @extend says what it extends, in the file that extends', async () => {
  const result = await evaluated({
    'src/main.scss': '@use "base"; @use "users";',
    'src/_base.scss': '%plain { top: 0; &:hover { top: 1px } }\n%middle { @extend %plain; }\n.button { top: 2px }',
    'src/_users.sass':
      '@use "base"\n.link\n  @extend %middle\n  left: 0\n.submit\n  @extend .#{button}\n.button + .submit\n  top: 3px',
  })
  expect(summary(result)).toEqual([
    '.link | _users.sass | %middle',
    '.link:hover | _users.sass | %middle',
    '.button | _base.scss',
    '.submit | _users.sass | .button',
    '.link | _users.sass',
    '.button + .submit | _users.sass',
    '.submit + .submit | _users.sass | .button',
  ])
})

test('anchors are those of the stylesheet, in its order, with their lines in it', async () => {
  const banner = (title) => `/*==========\n  @${title}\n==========*/\n`
  const { library, stylesheet } = await evaluated({
    'src/main.scss': '@import "z", "a";',
    'src/_a.scss': `// One\n\n${banner('Apples')}.a { top: 0 }\n@if false {\n${banner('Never')}}`,
    'src/_z.scss': `${banner('Zebras')}.z { top: 0 }`,
  })
  expect(library.anchors.map(({ title, line }) => [title, line])).toEqual([
    ['Zebras', 1],
    ['Apples', 3],
  ])
  expect(stylesheet.css.split('\n')[library.anchors[1].cssLine]).toBe('  @Apples')
})

test('relative addresses are listed with the file that wrote them', async () => {
  const { stylesheet } = await evaluated({
    'src/main.scss': '@use "parts/icon";',
    'src/parts/_icon.scss':
      '.i { mask: url(../a.svg), url("data:image/png;base64,AA"), url(/b.svg), url(#c); content: "url(d)" }',
  })
  expect(stylesheet.urls).toEqual([{ url: '../a.svg', file: 'parts/_icon.scss' }])
})

test('both source maps lead to the lines as they are written', async () => {
  const folder = project({
    'src/main.scss': '@use "parts/card";',
    'src/parts/_card.scss':
      '/*! MIT */\n// One\n\n/* Two */\n.card,\n.tile {\n  // Three\n  --none: ;\n  *zoom: 1;\n  top: 0 !important;\n}',
  })
  const onStylesheet = vi.fn()
  const { stylesheet } = await evaluatedIn(folder, {}, { onStylesheet })
  expect(onStylesheet.mock.calls).toMatchObject([[{ css: stylesheet.css }]])
  expect(stylesheet.minified.css).toBe('/*! MIT */.card,.tile{--none: ;*zoom:1;top:0!important}')
  for (const { css, sourceMap } of [stylesheet, stylesheet.minified]) {
    const before = css.slice(0, css.indexOf('top')).split('\n')
    const origin = originalPositionFor(new TraceMap(sourceMap), { line: before.length, column: before.at(-1).length })
    expect(origin).toMatchObject({ source: 'parts/_card.scss', line: 10, column: 2 })
    expect(sourceMap).not.toContain(path.basename(folder))
  }
})

test('a `@use` glob compiles in the indented syntax', async () => {
  const { selectors } = await evaluated({
    'src/main.sass': '@use "parts/*"\n',
    'src/parts/_a.sass': '.a\n  top: 0\n',
    'src/parts/_b.sass': '.b\n  top: 0\n',
  })
  expect(selectors.map(({ selector }) => selector)).toEqual(['.a', '.b'])
})
