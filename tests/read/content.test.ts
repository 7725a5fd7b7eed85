import path from 'node:path'
import { expect, test } from 'vitest'
import { readLibrary } from './library.ts'

const withPage = (text, sass = { '_tag.scss': '' }) =>
  readLibrary({ ...sass, '../content/parts/tag.MD': text }, (folder) => ({ content: path.join(folder, 'content') }))

test('reads front matter, the body and the demo fences', async () => {
  const text = `---
title: 1.10
order: 2
sidebar: { hidden: true }
---
\`\`\`scss demo
a { top: 0; }
\`\`\`

\`\`\`\`md
\`\`\`html demo
<b>Quoted</b>
\`\`\`
\`\`\`\`

- In a list:

  ~~~html demo
  <b>1</b>
  ~~~
`
  const { content, diagnostics } = await withPage(Buffer.from(`\uFEFF${text.replaceAll('\n', '\r\n')}`, 'utf16le'))
  expect(diagnostics).toEqual([])
  expect(content).toEqual([
    {
      slug: 'parts/tag',
      file: '../content/parts/tag.MD',
      text,
      frontMatter: { title: '1.10', order: 2 },
      body: text.slice(text.indexOf('```')),
      bodyLine: 6,
      demos: [
        { language: 'scss', code: 'a { top: 0; }', line: 7 },
        { language: 'html', code: '<b>1</b>', line: 19 },
      ],
    },
  ])
})

test.each([
  ['---\norder: 1\ntitle: a: b\n---\nText', 'error', 3],
  ['---\ntitle: Never closed\n\nText', 'error', 1],
  ['---\n- a list\n---\nText', 'error', 2],
  ['---\ntitle: Tag\norder: first\n---\nText', 'warning', 3],
  ['---\nvariables:\n  gap: [a]\n---\nText', 'warning', 3],
])('reports bad front matter at its line and keeps the text: %j', async (text, severity, line) => {
  const { diagnostics, content } = await withPage(text)
  expect(diagnostics).toMatchObject([{ code: 'bad-front-matter', severity, line, file: '../content/parts/tag.MD' }])
  expect(content[0].body).toContain('Text')
})

test('front matter describes variables and keys, before comments do', async () => {
  const { items } = await withPage(
    `---
variables:
  $gap: Of tags.
  $tags('edge'): From front matter.
  tags.a.b: Dotted.
  tags:
    computed: Not written.
---`,
    {
      '_pill.scss': '$gap: 1;',
      'parts/_tag.scss': "$gap: 1;\n$tags: (\n  edge: 1, // From a comment.\n  'a.b': 2,\n  c: 3, // Kept.\n);",
    },
  )
  expect(items.map(({ description }) => description)).toEqual([undefined, 'Of tags.', undefined])
  expect(items[2].entries.map(({ description }) => description)).toEqual(['From front matter.', 'Dotted.', 'Kept.'])
  expect(items[2].keyDescriptions).toContainEqual({ path: ['computed'], description: 'Not written.' })
})

test('a content folder that does not exist is a wrong call', async () => {
  await expect(readLibrary('', (folder) => ({ content: path.join(folder, 'gone') }))).rejects.toMatchObject({
    status: 2,
  })
})
