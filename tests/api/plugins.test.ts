import { readFileSync } from 'node:fs'
import path from 'node:path'
import { describe, expect, test } from 'vitest'
import { check, readLibrary } from '../../src/index.ts'
import { startDev } from '../dev/running.ts'
import { sassfolio } from '../helpers/cli.ts'
import { project, writeFiles } from '../helpers/project.ts'

const LIBRARY = {
  'src/_tag.scss': `// Doc: Spacing

$gap: 1px !default;
$wide: 2px !default;

/// Doc: Draws a tag.
@mixin tag { color: red; }

/// Stays SassDoc's.
// sassfolio-ignore house/no-mixins
@mixin quiet { color: blue; }

.tag { @include tag; }`,
}
const cwd = project(LIBRARY)
const withPlugin = (parts, more = {}) => ({ cwd, cache: false, plugins: [{ name: 'house', ...parts }], ...more })

test('a dialect is asked first, and its comment is never taken for a heading', async () => {
  const dialect = {
    name: 'doc',
    matches: ({ lines }) => lines[0].trim().startsWith('Doc:'),
    read: ({ lines }, { item }) => ({ description: `${lines[0].trim().slice(5)} (${item.kind})` }),
  }
  const { items } = await readLibrary(withPlugin({ dialects: [dialect] }))
  expect(items.map(({ dialect, description }) => [dialect, description])).toEqual([
    ['doc', 'Spacing (variable)'],
    [undefined, undefined],
    ['doc', 'Draws a tag. (mixin)'],
    ['sassdoc', "Stays SassDoc's."],
  ])
})

describe('a rule', () => {
  const rule = {
    code: 'no-mixins',
    *check({ items, textOf }) {
      for (const { kind, file, line } of items) {
        if (kind === 'mixin') yield { message: textOf(file).split('\n')[line - 1], file, line }
      }
    },
  }
  const found = async (rules) => {
    const { diagnostics } = await check(withPlugin({ rules: [rule] }, { check: { rules } }))
    return diagnostics.filter(({ code }) => code.includes('/') || code === 'unknown-rule')
  }

  test('gets a code, a frame, ignore comments and a level as ours do', async () => {
    expect(await found({})).toMatchObject([
      {
        code: 'house/no-mixins',
        severity: 'warning',
        line: 7,
        message: '@mixin tag { color: red; }',
        frame: expect.stringMatching(/> 7/),
      },
    ])
    expect(await found({ 'house/no-mixins': 'error' })).toMatchObject([{ severity: 'error' }])
    expect(await found({ 'house/no-mixins': 'off' })).toEqual([])
  })

  test('that is misspelt in the config gets the nearest', () =>
    expect(found({ 'house/no-mixin': 'off' })).rejects.toThrow('Did you mean `house/no-mixins`?'))
})

test.each([
  [{ rules: [{ code: 'a', check: () => [{ message: 'No place.' }] }] }, /the rule "a" gave a wrong result at `0.file`/],
  [{ rules: [{ code: 'a', check: async () => [] }] }, /must not be async/],
  [
    { dialects: [{ name: 'b', matches: () => true, read: () => ({ description: 1 }) }] },
    /the dialect "b" gave a wrong/,
  ],
  [{ transformLibrary: ({ items }) => items }, /transformLibrary gave a wrong result/],
  [{ transformLibrary: ({ items }) => void items.push(items[0]) }, /the same id/],
  [{ transformLibary() {} }, /Did you mean `transformLibrary`/],
  [{ rules: [{ code: 'a' }] }, /`plugins.rules.check` is missing/],
])('a faulty plugin is told what is wrong: %#', (parts, message) =>
  expect(check(withPlugin(parts))).rejects.toThrow(message),
)

const plugin = (word) => `export default {
  name: 'house',
  dialects: [{ name: 'doc', matches: ({ style }) => style === 'doc', read: () => ({ description: 'Read ${word}' }) }],
  demoSources: [{ name: 'own', extensions: ['.own'], read: ({ text }) => [{ html: text.replace('?', 'Shown ${word}') }] }],
  transformLibrary(library) {
    library.items = library.items.filter(({ name }) => name !== 'quiet')
    library.items[0].description = (library.items[0].description ?? '') + 'Changed ${word}'
  },
}`
const PROJECT = {
  ...LIBRARY,
  'src/tag.own': '<span class="tag">?</span>',
  'plugins/index.mjs': "export { default } from './house.mjs'",
  'plugins/house.mjs': plugin('first'),
  'sassfolio.config.mjs': "import house from './plugins/index.mjs'\nexport default { plugins: [house] }",
}
const expectResultsOf = (word, page) => {
  expect(page.match(/(Read|Shown|Changed) (first|second)/g).sort()).toEqual(
    ['Changed', 'Read', 'Shown'].map((each) => `${each} ${word}`),
  )
  expect(page).not.toContain('quiet')
}

test('the cache serves nothing from before a plugin changed', async () => {
  const folder = project({ ...PROJECT, 'node_modules/.keep': '' })
  for (const word of ['first', 'second']) {
    writeFiles(folder, { 'plugins/house.mjs': plugin(word) })
    await sassfolio(['build'], folder)
    expectResultsOf(word, readFileSync(path.join(folder, 'site/reference/tag.md'), 'utf8'))
  }
})

test('dev follows an edit of a plugin that the config imports through another file', async () => {
  const folder = project(PROJECT)
  const dev = await startDev(folder)
  await dev.says(/Serving/)
  expectResultsOf('first', await dev.text('reference/tag.md'))
  writeFiles(folder, { 'plugins/house.mjs': plugin('second') })
  await dev.says(/Serving/)
  expectResultsOf('second', await dev.text('reference/tag.md'))
})

test("an error in a plugin names the plugin's file and line", async () => {
  const folder = project({
    ...PROJECT,
    'plugins/house.mjs': plugin('first').replace('library.items[0].description =', 'library.no.such ='),
  })
  const { status, stderr } = await sassfolio(['build'], folder)
  expect([status, stderr]).toEqual([
    1,
    expect.stringMatching(/^plugins.house\.mjs:7: error: In the plugin "house", transformLibrary failed/),
  ])
})
