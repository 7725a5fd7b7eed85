import { expect, test } from 'vitest'
import { fence } from '../../helpers/project.ts'
import { found, LIBRARY, tag } from './library.ts'

test('reads each common spelling of an HTML fence, and no other language', async () => {
  const spellings = ['html', 'HTML', 'html_example', 'html:preview', 'html{1,3}', '{.html}', 'markup', 'html live', '']
  const { textsOn } = await found({
    'docs/a.md': [
      ...spellings.map((info, index) => fence(info, tag(index))),
      `~~~html\n${tag('tildes')}\n~~~\n\nIndented:\n\n    ${tag('indented')}\n\n`,
      fence('js', `const a = '${tag('script')}'`),
      fence('html hidden', tag('hidden')),
      `<!--\n${fence('html', tag('comment'))}-->\n`,
    ].join(''),
    'docs/b.mdx': `import A from 'a'\n\n<A>\n${fence('html', tag('mdx'))}</A>\n`,
    'docs/draft.md': `---\ndraft: true\n---\n${fence('html', tag('draft'))}`,
  })
  expect(textsOn('tag')).toEqual([...spellings.keys(), 'tildes', 'indented', 'mdx'].map(String))
})

test('a fence has its heading, its sentence without links, and its line', async () => {
  const text = `---\ntitle: Tags\n---\n## Small \`tag\`\n\nUse it [sparingly](../a.md):\n\n${fence('html', tag('a'))}`
  expect((await found({ 'README.md': text })).on('tag')).toMatchObject([
    { title: 'Small tag', description: 'Use it sparingly:', file: '../README.md', line: 9 },
  ])
})

test("reads Jekyll's and Hugo's blocks, and markup in an MDX prop", async () => {
  const { on } = await found({
    'docs/a.md': `## One\n\nSays one.\n\n{% highlight html %}\n${tag(1)}\n{% endhighlight %}\n
## Two\n\n{{< highlight html >}}\n${tag(2)}\n{{< /highlight >}}\n\n{{< example class="x" >}}\n${tag(3)}\n{{< /example >}}`,
    'docs/b.mdx': `## Four\n\n<Example code={\`${tag(4)}\`} />`,
  })
  expect(on('tag').map(({ html, title, description, line }) => [html, title, description, line])).toEqual([
    [tag(1), 'One', 'Says one.', 6],
    [tag(2), 'Two', undefined, 12],
    [tag(3), 'Two', undefined, 16],
    [tag(4), 'Four', undefined, 3],
  ])
})

test('reads fixtures, but not their input or what is hidden, wherever it is repeated', async () => {
  const fixtures = [
    { name: 'default', options: { html: tag('input') }, description: 'As it is.', html: tag('one') },
    { name: 'same', hidden: true, html: tag('one') },
    { name: 'escaping', hidden: true, html: tag('secret') },
  ]
  const { on, diagnostics } = await found({
    'src/parts/tag.json': JSON.stringify({ fixtures }, null, 2),
    'src/parts/tag-escaping.html': tag('secret'),
    'src/parts/tag.yaml': `# Tags\nsecond: |\n  ${tag('two')}\nloop: &loop [*loop]\n`,
    'fixtures/broken.json': '{ "html": "<b class=\\"tag\\">',
  })
  expect(on('tag')).toMatchObject([
    { html: tag('one'), title: 'Default', description: 'As it is.', line: 9 },
    { html: tag('two'), title: 'Second', line: 3 },
  ])
  expect(diagnostics).toMatchObject([
    { code: 'unreadable-fixtures', severity: 'info', file: '../fixtures/broken.json' },
  ])
})

test('reads markup in a comment, but not a written or a private example', async () => {
  const { on } = await found({
    'src/parts/_tag.scss': `// A tag, as in <b class="tag">prose</b>.
//
// <b class="tag">
//   One
// </b>
//
// That is all.
${LIBRARY['src/parts/_tag.scss']}
/// @example html
///   ${tag('written')}
@mixin a {}
/// ${tag('private')}
/// @access private
@mixin b {}`,
  })
  expect(on('tag')).toMatchObject([{ html: '<b class="tag">\n  One\n</b>', line: 3 }])
})

test('cuts each component out of a whole page, with its neighbours and its heading', async () => {
  const { on } = await found({
    'examples/index.html': `<!doctype html>
<body class="tag"><div class="row"><h1>Kit</h1>
  <h2>Tags</h2>
  <p>Two *of* them.</p>
  ${tag(1)}
  ${tag(2)}
  <h2>Card</h2>
  <div class="column">
    <div class="card">
      <h3>Inside</h3><img src="a.png">
    </div>
  </div>
</div>`,
  })
  expect(on('tag')).toMatchObject([
    { html: `${tag(1)}\n${tag(2)}`, title: 'Tags', description: 'Two \\*of\\* them.', line: 5 },
  ])
  expect(on('card')).toMatchObject([
    { html: '<div class="card">\n  <h3>Inside</h3><img src="a.png">\n</div>', title: 'Card' },
  ])
  expect(on('grid')).toEqual([])
})

test('leaves out the menu that every page of a docs site has', async () => {
  const page = (name) => [`docs/${name}.html`, `<body>${tag('Menu')}<hr><b class="tag ${name}">${name}</b>`]
  const { textsOn } = await found(Object.fromEntries(['a', 'b', 'c', 'd'].map(page)))
  expect(textsOn('tag')).toEqual(['a', 'b', 'c', 'd'])
})

test('reads a fence right under a tag, and takes no title from a heading that only announces code', async () => {
  const { on } = await found({
    'docs/a.md': [
      `<!--\n${fence('html', tag('comment')).trim()}\n-->\n`,
      `<div></div>\n${fence('text', 'One\n\nTwo').trim()}\n`,
      `## Plain\n\n<div>\n${tag('live')}\n</div>\n${fence('html', tag(1))}`,
    ].join('\n'),
    'docs/b.md': `## Small\n\n#### Code:\n\n${fence('html', tag(2))}`,
    'docs/c.md': `## Large\n\n#### HTML\n\n{% highlight html %}${tag(3)}{% endhighlight %}`,
  })
  expect(on('tag').map(({ html, title, line }) => [html, title, line])).toEqual([
    [tag(1), 'Plain', 20],
    [tag(2), 'Small', 6],
    [tag(3), 'Large', 5],
  ])
})

test("reads the plain HTML with which a page fills its layout's blocks", async () => {
  const page = (html) =>
    `{% extends "base.html" %}\n{% block title %}Tags / Plain{% endblock %}\n{% block body %}\n${html}\n{% endblock %}`
  const { on } = await found({ 'examples/a.html': page(tag(1)), 'examples/b.html': page(tag('{{ text }}')) })
  expect(on('tag')).toMatchObject([{ html: tag(1), title: 'Tags / Plain', line: 4 }])
})

test('renders a template without a data file only where it is an example with values of its own', async () => {
  const call = (text) => `{% from "src/parts/tag.njk" import tag %}{{ tag("${text}") }}`
  const { on, diagnostics } = await found({
    'src/parts/tag.njk': `{% macro tag(text) %}${tag('{{ text }}')}{% endmacro %}`,
    'src/parts/example-small.njk': call(1),
    'src/parts/example-blank.njk': tag('{{ text }}!'),
    'src/parts/page.njk': call('page'),
    'docs/examples/large/index.njk': `---\ntitle: Very large\n---\n${call(2)}`,
    'docs/examples/plain.hbs': tag(3),
    'docs/examples/_partial.njk': call('partial'),
  })
  expect(
    on('tag')
      .map(({ html, title }) => [html, title])
      .sort(),
  ).toEqual([
    [tag(1), 'Small'],
    [tag(2), 'Very large'],
    [tag(3), 'Plain'],
  ])
  expect(diagnostics).toEqual([])
})

test('many templates that fail alike get one note', async () => {
  const failing = (name, text) => [1, 2, 3, 4].map((n) => [`examples/${name}-${n}.njk`, text])
  const { diagnostics } = await found(
    Object.fromEntries([
      ...failing('a', '{% include "gone.njk" %}'),
      ...failing('b', '{% include "src/part.njk" %}'),
      ['src/part.njk', '{{ 1 | ours }}'],
    ]),
  )
  expect(diagnostics.map(({ file, message, remedy }) => [file, `${message} ${remedy}`])).toEqual([
    ['../examples/a-1.njk', expect.stringMatching(/gone\.njk\. 3 more templates failed .* `demos\.templatePaths`/)],
    ['../examples/b-1.njk', expect.stringMatching(/ours\. 3 more templates failed .* filters of your own/)],
  ])
})

test.each([
  ['the file that is called after the component', { 'src/parts/example-tag.html': tag('plain') }],
  ['the one whose title ends in Default', { 'docs/tag-z.md': `# Tag / Default\n\n${fence('html', tag('plain'))}` }],
])('the plain form is %s', async (_, files) => {
  const { textsOn } = await found({ 'docs/tag-a.html': tag('other'), ...files })
  expect(textsOn('tag')).toEqual(['plain', 'other'])
})

test("renders a pattern library's .html templates by their tags, and leaves an app's components alone", async () => {
  const files = {
    'components/tag/tag.html': tag('{% if text %}{{ text | upper }}{% endif %}'),
    'components/tag/tag.config.yml': 'context: { text: one }',
    'components/tag/tag-b.html': tag('{{#if text}}{{text}}{{/if}}'),
    'components/tag/tag-b.json': '{ "text": "two" }',
    'components/tag/tag-c.html': tag('{{ text }}!'),
  }
  expect((await found({ ...files, 'fractal.config.js': '' })).textsOn('tag')).toEqual(['ONE', 'two'])
  expect((await found(files)).textsOn('tag')).toEqual([])
})

test.each([
  ['lib', ['one']],
  ['node_modules', []],
])('a template of the project names another from the folder above a source in %s: %j', async (above, texts) => {
  const { textsOn } = await found(
    {
      [`${above}/ui/_tag.scss`]: '.tag { color: red }',
      [`${above}/other/tag.njk`]: tag('one'),
      'examples/a.njk': '{% include "other/tag.njk" %}',
    },
    (folder) => ({ src: [`${folder}/${above}/ui`], demos: { from: [`${folder}/examples`] } }),
  )
  expect(textsOn('tag')).toEqual(texts)
})

test("the name of the project's own folder makes no template an example", async () => {
  const { textsOn } = await found(
    {
      'demo/ui/_tag.scss': '.tag { color: red }',
      'demo/ui/index.njk': tag('page'),
      'demo/ui/example.njk': tag('example'),
    },
    (folder) => ({ projectRoot: `${folder}/demo`, src: [`${folder}/demo/ui`] }),
  )
  expect(textsOn('tag')).toEqual(['example'])
})
