import { symlinkSync } from 'node:fs'
import path from 'node:path'
import { describe, expect, test } from 'vitest'
import { read } from '../../src/read/index.ts'
import { LIMITS } from '../../src/support/limits.ts'
import { noCache } from '../../src/support/no-cache.ts'
import { optionsFor, project, writeFiles } from '../helpers/project.ts'
import { readLibrary } from './library.ts'

describe('a file that cannot be read', () => {
  test.each([
    ['an open block', '_bad.scss', '$a: 1;\n@mixin open {\n  top: 0;', 'syntax-error', 2],
    ['a lost semicolon', '_bad.scss', '\n$a: 1px\n$b: 2px;', 'syntax-error', 2],
    ['no value', '_bad.scss', '\n\n$a: !default;', 'syntax-error', 3],
    ['a parameter without $', '_bad.scss', '@mixin a(\n  size\n) {}', 'syntax-error', 2],
    ['bad indented syntax', '_bad.sass', '$a: 1\n$b: 1 +)', 'syntax-error', 2],
    ['binary data', '_bad.scss', 'PK\x03\x04\0\0', 'not-text', 1],
    ['too many bytes', '_bad.scss', ' '.repeat(LIMITS.fileBytes + 1), 'file-too-large', 1],
    ['too deep a map', '_bad.scss', `\n$a: ${'(k: '.repeat(5000)}1${')'.repeat(5000)};`, 'nested-too-deep', 2],
    ['too deep a block', '_bad.scss', `${'a{'.repeat(5000)}${'}'.repeat(5000)}`, 'nested-too-deep', 1],
  ])('is an error for %s, and the rest is read', async (_, file, text, code, line) => {
    const { diagnostics, names, files } = await readLibrary({ [file]: text, '_good.scss': '$good: 1;' })
    expect(diagnostics).toMatchObject([{ code, severity: 'error', file, line, remedy: expect.any(String) }])
    expect(names).toEqual(['good'])
    expect(files.map(({ unreadable }) => unreadable)).toEqual([true, false])
  })

  test('shows the code around a syntax error', async () => {
    const { diagnostics } = await readLibrary('$a: 1;\n}')
    expect(diagnostics[0].frame).toContain('> 2 | }')
  })

  test('is an error for a link to nothing', async () => {
    const folder = project({ 'src/_good.scss': '$good: 1;' })
    symlinkSync('gone.scss', path.join(folder, 'src/_link.scss'))
    const { diagnostics } = await read(optionsFor(folder), noCache)
    expect(diagnostics).toMatchObject([{ code: 'unreadable-file', file: '_link.scss' }])
  })
})

test('reads valid SCSS that only Sass can parse', async () => {
  const { item, diagnostics } = await readLibrary('a { --host: //cdn; }\n/// Next.\n$next: 1;')
  expect([diagnostics, item('next').description]).toEqual([[], 'Next.'])
})

// A pattern that backtracks would not end on these.
test.each([' ', '-', '{', '[', '(', 'a ', '<a ', '`', '*', '$a: ', '.', '#{', '"', '@param '])(
  'reads a very long comment of "%s"',
  async (piece) => {
    const long = `${piece.repeat(200_000 / piece.length)}x`
    const tags = ['param', 'return', 'see', 'require', 'link', 'since', 'example', 'type'].map(
      (tag) => `/// @${tag} ${long}\n`,
    )
    const { names } = await readLibrary(
      `// ${long}\n$plain: 1; // ${long}\n/// ${long}\n${tags.join('')}@function tagged() { @return 1; }
// Title\n// @param ${long}\n@mixin old {}\n// Kit\n//\n// .a ${long}\n//\n// $a = ${long}\n//\n// Styleguide kit\n.kit {}\n/** ${long} */`,
    )
    expect(names).toEqual(['plain', 'tagged', 'old', 'kit'])
  },
)

test.each(['url(data:image/png;base64,%)', 'url("data:image/png;base64,%")', 'url(%)'])(
  'reads a large %s',
  async (form) => {
    const value = form.replace('%', 'Ab+/'.repeat(1_000_000))
    const { item } = await readLibrary(`$image: ${value} !default;`)
    expect(item('image').value === value).toBe(true)
  },
)

test('a cached reading equals a fresh one, and follows a change in another file', async () => {
  const folder = project({
    'src/_index.scss': '@forward "gap" as a-*;',
    'src/_gap.scss': '$gaps: (s: 1px) !default;\n@mixin gap { top: map-get($gaps, s); }',
    'content/gap.md': '---\nvariables:\n  gaps: All of them.\n---\n',
  })
  const store = new Map()
  const cache = {
    get: (key) => (store.has(key) ? JSON.parse(store.get(key)) : undefined),
    set: (key, value) => store.set(key, JSON.stringify(value)),
  }
  const options = optionsFor(folder, { content: path.join(folder, 'content') })
  await read(options, cache)
  expect(store.size).toBe(3)
  writeFiles(folder, { 'src/_index.scss': '@forward "gap" as b-*;' })
  const again = await read(options, cache)
  expect(store.size).toBe(4)
  const fresh = await read(options, noCache)
  expect(again).toEqual(fresh)
  expect(JSON.stringify(again.items)).toBe(JSON.stringify(fresh.items))
  expect(again.items.map(({ name }) => name)).toEqual(['b-gaps', 'b-gap'])
})

test('tells vendored code and tests from the library', async () => {
  const { files } = await readLibrary({ '_a.scss': '', 'a.spec.scss': '', 'tests/_t.scss': '', 'x/vendor/_v.scss': '' })
  expect(files.map(({ role }) => role)).toEqual(['library', 'test', 'test', 'vendor'])
})

test('tells files with styles of their own, and files that Sass must be handed', async () => {
  const { files } = await readLibrary({
    'a.scss': '@mixin m { a { top: 0 } } %p { top: 0 }',
    'b.SCSS': '@if true { a { top: 0 } }',
  })
  expect(files).toMatchObject([
    { hasStyles: false, transcoded: false },
    { hasStyles: true, transcoded: true },
  ])
})

describe('package facts', () => {
  const withManifest = (manifest, overrides) =>
    readLibrary({ '_index.scss': '', '../package.json': manifest }, overrides)

  test('come from the nearest package.json, or from the option', async () => {
    const manifest = JSON.stringify({
      name: 'kit',
      version: '1.0.0',
      main: 'kit.js',
      exports: { '.': { sass: './src/_index.scss' } },
    })
    expect((await withManifest(`\uFEFF${manifest}`)).package).toMatchObject({
      name: 'kit',
      version: '1.0.0',
      entries: ['_index.scss'],
    })
    expect((await withManifest(manifest, { package: { version: '2.0.0' } })).package).toMatchObject({
      name: 'kit',
      version: '2.0.0',
    })
  })

  test.each([
    'acme/kit',
    'github:acme/kit',
    'git@github.com:acme/kit.git',
    'ssh://git@github.com:2222/acme/kit.git',
    { url: 'git+https://me:secret@github.com/acme/kit.git#main' },
  ])('have the repository %j as an https URL', async (repository) => {
    expect((await withManifest(JSON.stringify({ repository }))).package.repository).toBe('https://github.com/acme/kit')
  })

  test('are a warning where the file is broken', async () => {
    expect((await withManifest('{')).diagnostics).toMatchObject([{ code: 'bad-package', file: '../package.json' }])
  })
})
