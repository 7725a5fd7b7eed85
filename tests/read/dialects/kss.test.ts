import { symlinkSync } from 'node:fs'
import path from 'node:path'
import { expect, test } from 'vitest'
import { readLibrary } from '../library.ts'

const BLOCK = `Chip

A small label.

Deprecated: Use a tag.

Markup:
<b class="chip {{modifier_class}}">

  <i>New</i>
</b>

:hover - Under the pointer
.chip--loud - For what cannot
  wait

Weight: 2

Styleguide Parts - Chip`

test.each([
  ['silent', BLOCK.replace(/^/gm, '// '), 8],
  ['loud', `/*\n${BLOCK}\n*/`, 9],
  ['starred', `/**\n${BLOCK.replace(/^/gm, ' * ')}\n */`, 9],
])('reads a %s block', async (_, comment, line) => {
  const { items, groups, anchors } = await readLibrary(`${comment}\n\n.chip, .tag { top: 0; }`)
  expect(items).toMatchObject([
    {
      kind: 'rule',
      dialect: 'kss',
      name: 'chip',
      value: '.chip, .tag',
      title: 'Chip',
      description: 'A small label.',
      groups: ['parts.chip'],
      tags: { deprecated: 'Use a tag.' },
      examples: [{ language: 'html', code: '<b class="chip {{modifier_class}}">\n\n  <i>New</i>\n</b>', line }],
      modifiers: [
        { name: ':hover', description: 'Under the pointer' },
        { name: '.chip--loud', description: 'For what cannot wait' },
      ],
    },
  ])
  expect([groups, anchors]).toEqual([[{ name: 'parts.chip', title: 'Chip' }], []])
})

test('a section without code is an item too, and one on a mixin documents the parameters', async () => {
  const { items, groups } = await readLibrary(`// Tools
//
// What the rest is made with.
//
// Style guide: 2.

// Fade
//
// $time = 1s - How long
//
// Style guide: 2.1
@mixin fade($time: 1s) {}`)
  expect(groups[0]).toEqual({ name: '2', title: 'Tools' })
  expect(items).toMatchObject([
    { kind: 'rule', title: 'Tools', description: 'What the rest is made with.' },
    { kind: 'mixin', groups: ['2.1'], params: [{ description: 'How long' }] },
  ])
})

const withMarkup = (file) => `// Chip\n//\n// Markup: ${file}\n//\n// Styleguide chip\n.chip { top: 0; }`

test('reads markup from a file beside the Sass', async () => {
  const { item, inputs, root } = await readLibrary({
    'a/_chip.scss': withMarkup('chip.html'),
    'a/chip.html': '<b>1</b>\r\n',
  })
  expect(item('chip').examples).toEqual([{ language: 'html', code: '<b>1</b>', line: 3, file: 'a/chip.html' }])
  expect(inputs).toContain(path.join(root, 'a/chip.html'))
})

test.each([
  ['gone.html', 'missing-markup'],
  ['../private.html', 'markup-outside-library'],
  ['link.html', 'markup-outside-library'],
])('does not read the markup file %s', async (file, code) => {
  const { item, diagnostics } = await readLibrary(
    { '_chip.scss': withMarkup(file), '../private.html': 'secret' },
    (folder) => {
      symlinkSync('../private.html', path.join(folder, 'src/link.html'))
    },
  )
  expect(item('chip').examples).toBeUndefined()
  expect(diagnostics).toMatchObject([{ code, file: '_chip.scss', line: 3 }])
})

test.each(['// Style guide rules forbid more.', '// Markup: needs a wrapper.'])(
  '%s is a plain comment',
  async (comment) => {
    expect((await readLibrary(`${comment}\n$a: 1;`)).item('a').dialect).toBe('plain')
  },
)

test('finds markup files anywhere in the source, first below the Sass file, and takes several', async () => {
  const { item, diagnostics } = await readLibrary({
    'b/_chip.scss': withMarkup('chip.html\n// Markup: long/chip.twig'),
    'a/chip.html': '<b>far</b>',
    'b/templates/chip.html': '<b>near</b>',
    'c/long/chip.twig': '<b>{{ text }}</b>',
  })
  expect(item('chip').examples.map(({ file }) => file)).toEqual(['b/templates/chip.html', 'c/long/chip.twig'])
  expect(diagnostics).toEqual([])
})

test('keeps a wrapper, a table and fenced code apart from each other', async () => {
  const prose = '| a |\n|---|\n| 1 |\n\n```\nMarkup: none\n\n.a - b\n```'
  const block = `Cell\n\n${prose}\n\nMarkup: <td>4</td>\n\nsg-wrapper:\n<table>\n<sg-wrapper-content/>\n</table>\n\nStyleguide cell`
  const { item } = await readLibrary(block.replace(/^/gm, '// '))
  expect(item('cell')).toMatchObject({
    description: prose,
    examples: [{ code: '<td>4</td>' }],
    wrapper: '<table>\n<sg-wrapper-content/>\n</table>',
  })
})

test('reads the blocks of CSS files that the Sass does not have, and says that Less and Stylus are not read', async () => {
  const block = (name) => `/*\n${name}\n\nStyleguide parts.${name}\n*/\n.${name} { top: 0; }\n`
  const { items, diagnostics, inputs, root } = await readLibrary({
    'main.scss': block('chip'),
    'built/main.css': block('chip'),
    'plain.css': `${block('tag')}:root { --a: 1; }`,
    'old.less': block('note'),
    'older.styl': block('hint'),
    'without.less': '.a { top: 0; }',
  })
  expect(items.map(({ file, title }) => `${file} ${title}`)).toEqual(['main.scss chip', 'plain.css tag'])
  expect(diagnostics).toMatchObject([
    { code: 'unread-kss', file: 'old.less', line: 4, message: expect.stringContaining('1 other file') },
  ])
  expect(inputs).toContain(path.join(root, 'plain.css'))
})
