import path from 'node:path'
import { expect, test, vi } from 'vitest'
import * as engines from '../../../src/demos/templates/engines.ts'
import { siteOf } from '../../helpers/site.ts'

const section = (reference, markup, more = '') => {
  const lines = `${reference}\n\n${more}Markup: ${markup}\n\nStyleguide ${reference}`.split('\n')
  return `${lines.map((line) => `// ${line}`).join('\n')}\n.${reference.replace(/.*\./, '')} { color: red; }\n\n`
}
const frames = ({ site }, origin = 'written') =>
  site.frames.filter((frame) => frame.origin === origin).map(({ html }) => html.replace(/<!--.*?-->/g, ''))
const reports = ({ diagnostics }) => diagnostics.filter(({ code }) => /template/.test(code))

test.each([
  ['hbs', '<p class="tag {{modifier_class}}">{{#if text}}{{> label}}{{/if}}</p>'],
  ['twig', '<p class="tag {{ modifier_class }}">{% if text %}{% include "label.twig" %}{% endif %}</p>'],
  ['njk', '<p class="tag {{ modifier_class }}">{% if text %}{% include "./label.njk" %}{% endif %}</p>'],
])(
  'a KSS markup file in %s renders with its data and includes, once for each modifier',
  async (extension, template) => {
    const built = await siteOf({
      'src/_index.scss': section('parts.tag', `tag.${extension}`, '.tag--new - Unseen\n\n'),
      [`src/tag.${extension}`]: template,
      [`src/label.${extension}`]: '<b>{{ text }}</b>',
      'src/tag.json': '{ "text": "Fresh", "modifier_class": "tag--own" }',
    })
    expect(frames(built)).toEqual([
      '<p class="tag tag--own"><b>Fresh</b></p>',
      '<p class="tag tag--own tag--new"><b>Fresh</b></p>',
    ])
    const inputs = built.site.inputs.map((file) => path.basename(file))
    expect(inputs).toEqual(expect.arrayContaining(['tag.json', `label.${extension}`]))
  },
)

test('markup takes in other sections by reference, and is shown inside the wrappers above it', async () => {
  const wrapper = (tag) => `sg-wrapper:\n<${tag}><sg-wrapper-content/></${tag}>\n\n`
  const built = await siteOf({
    'src/_index.scss':
      section('a.apple', 'apple.hbs', '.ripe - Ripe\n\n') +
      section('a.row', '<div>{{> "a.apple"}}</div>') +
      section('b', '<p><sg-insert>a.apple-1</sg-insert></p>', wrapper('nav')) +
      section('b.item', '<li>One</li>', wrapper('ul')) +
      section('c.page', '{% extends "layout.twig" %}{% block main %}{% include "b.item" %}{% endblock %}'),
    'src/apple.hbs': '<i class="{{modifier_class}}">{{name}}</i>',
    'src/apple.json': '{ "name": "Cox" }',
    'src/layout.twig': '<main>{% block main %}{% endblock %}</main>',
  })
  expect(frames(built)).toEqual(
    expect.arrayContaining([
      '<div><i class="">Cox</i></div>',
      '<nav><p><i class="ripe">Cox</i></p></nav>',
      '<nav><ul><li>One</li></ul></nav>',
      '<main><li>One</li></main>',
    ]),
  )
  expect(reports(built)).toEqual([])
})

test("Herman's `@example njk` imports from `demos.templatePaths`, and is shown above its demo", async () => {
  const built = await siteOf(
    {
      'src/parts/_tag.scss': `/// @example njk\n///   {% import 'ui.njk' as ui %}{{ ui.tag('Hi') }}\n@mixin tag { color: red; }`,
      'views/ui.njk': '{% macro tag(text) %}<b class="tag">{{ text }}</b>{% endmacro %}',
    },
    (folder) => ({ demos: { templatePaths: [path.join(folder, 'views')] } }),
  )
  expect(frames(built)).toEqual(['<b class="tag">Hi</b>'])
  const { examples } = (await built.view('parts/tag.html')).body.members[0].members[0]
  expect(examples.map(({ type }) => type)).toEqual(['example', 'demo'])
})

test("a template may use Jinja's `items()`, and the next one still reads a key named `items`", async () => {
  const example = (name, template) => `/// @example njk\n///   ${template}\n@mixin ${name} { color: red; }\n`
  const built = await siteOf({
    'src/_tag.scss':
      example('first', '{% for key, value in { a: 1 }.items() %}<b>{{ key }}{{ value }}</b>{% endfor %}') +
      example('second', '{% set params = { items: [2] } %}{% for item in params.items %}<i>{{ item }}</i>{% endfor %}'),
  })
  expect(frames(built)).toEqual(['<b>a1</b>', '<i>2</i>'])
  expect(reports(built)).toEqual([])
})

test('a template with a data file is found, with the variants of Fractal and Pattern Lab', async () => {
  const built = await siteOf({
    'package.json': '{ "name": "kit" }',
    'src/_index.scss': '@use "note"; @use "tag";',
    'src/note/_index.scss': '.note { color: red } .note--big { color: blue }',
    'src/note/note.hbs': '<p class="note {{kind}}">{{text}}</p>',
    'src/note/note.config.yml': 'context: { text: Plain }\nvariants:\n  - { name: big, context: { kind: note--big } }',
    'src/tag/_index.scss': '.tag { color: red } .tag--new { color: blue }',
    'src/tag/tag.twig': '<b class="tag {{ kind }}">{{ text }}</b>',
    'src/tag/tag.json': '{ "text": "Tag" }',
    'src/tag/tag~new.json': '{ "kind": "tag--new" }',
  })
  expect(frames(built, 'found').sort()).toEqual([
    '<b class="tag ">Tag</b>',
    '<b class="tag tag--new">Tag</b>',
    '<p class="note ">Plain</p>',
    '<p class="note note--big">Plain</p>',
  ])
})

test.each([
  ['a syntax error', { 'src/a.hbs': '<p>\n{{#if}</p>' }, 'a.hbs', /Handlebars cannot render.*Parse error/, 2],
  ['a missing include', { 'src/a.njk': '{% include "gone.njk" %}' }, 'a.njk', /template not found: gone\.njk/, 1],
  ['a hidden include', { 'src/a.twig': '{{ source("../.x.html") }}', '.x.html': '1' }, 'a.twig', /x\.html/, 1],
  [
    'an endless loop',
    { 'src/a.njk': '{{ range.constructor("for(;;);")() }}' },
    'a.njk',
    /timed out/,
    1,
    { timeout: 5 },
  ],
])('%s is reported at its line, and makes no demo', async (_, files, file, message, line, options = {}) => {
  const built = await siteOf({ ...files, 'src/_index.scss': section('parts.a', file) }, options)
  expect(frames(built)).toEqual([])
  expect(reports(built)).toMatchObject([{ severity: 'warning', file, line, message: expect.stringMatching(message) }])
})

test('wrong data, and a section that inserts itself, are reported', async () => {
  const built = await siteOf({
    'src/_index.scss': section('parts.a', 'a.hbs') + section('parts.b', '<p><sg-insert>parts.b</sg-insert></p>'),
    'src/a.hbs': '<p>{{text}}</p>',
    'src/a.json': '{\n"a": 1,\n}',
  })
  expect(reports(built).map(({ file, line }) => `${file}:${line}`)).toEqual(['a.json:3', '_index.scss:10'])
})

test('a missing engine gets one line with the install command, and plain KSS needs none', async () => {
  const locate = vi.spyOn(engines, 'locateEngine').mockReturnValue(undefined)
  const built = await siteOf({
    'src/_index.scss':
      section('a', '<p>{{a}}</p>') +
      section('b', '<p>{{b}}</p>') +
      section('c', '<p class="c {{modifier_class}}">C</p>'),
    'src/d.hbs': '<p class="a">{{d}}</p>',
    'src/d.json': '{}',
  })
  locate.mockRestore()
  expect(reports(built)).toMatchObject([{ message: expect.stringContaining('npm install --save-dev handlebars') }])
  expect(frames(built)).toEqual(['<p class="c">C</p>'])
})

test.each([
  [undefined, [], ['untrusted-templates']],
  [true, ['<p>2</p>'], []],
])('with `demos.templates` %s, the templates of an installed package give %j', async (templates, html, codes) => {
  const built = await siteOf(
    {
      'node_modules/kit/package.json': '{ "name": "kit" }',
      'node_modules/kit/_index.scss': section('parts.a', 'a.njk'),
      'node_modules/kit/a.njk': '<p>{{ 1 + 1 }}</p>',
    },
    (folder) => ({ src: [path.join(folder, 'node_modules/kit')], demos: { templates } }),
  )
  expect(frames(built)).toEqual(html)
  expect(reports(built).map(({ code }) => code)).toEqual(codes)
})

test('a KSS markup file in .html finds a partial of its own kind, or of an engine', async () => {
  const built = await siteOf({
    'src/_index.scss': section('parts.tag', 'tag.html'),
    'src/tag.html': '<p class="tag">{{> one}}{{> two}}</p>',
    'src/one.hbs': '<b>1</b>',
    'src/two.html': '<b>2</b>',
  })
  expect(frames(built)).toEqual(['<p class="tag"><b>1</b><b>2</b></p>'])
})
