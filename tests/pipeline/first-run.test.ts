import path from 'node:path'
import { pathToFileURL } from 'node:url'
import { expect, test } from 'vitest'
import { loadOptions } from '../../src/config/index.ts'
import { buildSite } from '../../src/pipeline/build.ts'
import { checkLine, sourceLines } from '../../src/pipeline/summary.ts'
import { project } from '../helpers/project.ts'

/** Builds a project from what its own files say. */
async function bare(files, overrides = (_) => ({})) {
  const cwd = project(files)
  const { options } = await loadOptions({ cwd, overrides: { cache: false, playground: false, ...overrides(cwd) } })
  const built = await buildSite(options)
  const { library } = built.site
  const pages = Object.fromEntries(library.classes.map(({ name, url }) => [name, url?.replace(/.*\/|\.html.*/g, '')]))
  return { ...built, library, pages, css: built.analysis.evaluation.stylesheet?.css }
}

const parts = (...names) => Object.fromEntries(names.map((name) => [`scss/_${name}.scss`, `.${name} { color: red }`]))
const uses = (...names) => names.map((name) => `@use "${name}";`).join('\n')

test('bundles that complete each other are all compiled, and a skin is not', async () => {
  const { library, css } = await bare({
    ...parts('a', 'b', 'c', 'd', 'e'),
    'scss/core.scss': uses('a', 'b', 'c'),
    'scss/extras.scss': uses('d', 'e'),
    'scss/dark.scss': '.a { color: white }',
  })
  expect(library.entry).toMatchObject({ file: 'core.scss', also: ['extras.scss'] })
  expect(css).toContain('.e {')
  expect(css).not.toContain('white')
})

test("an entry point of mixins gets its CSS, and each class is on its mixin's page", async () => {
  const mixins = ['tag', 'card', 'menu'].map((name) => [
    `scss/_${name}.scss`,
    `@mixin ${name}-styles { .${name} { top: 0 } }`,
  ])
  const { pages } = await bare({
    ...Object.fromEntries(mixins),
    'scss/index.scss':
      '@import "tag", "card", "menu";\n@mixin everything { @include tag-styles; @include card-styles; @include menu-styles; }',
  })
  expect(pages).toEqual({ tag: 'tag', card: 'card', menu: 'menu' })
})

test('a file that no bundle loads is compiled on top of the library for its own page', async () => {
  const { pages, css, site } = await bare({
    ...parts('a', 'b', 'c'),
    'scss/index.scss': '$ink: teal;\n@import "a", "b", "c";',
    'scss/_extra.scss': '/// @example html\n///   <p class="extra">A</p>\n.extra { color: $ink }',
  })
  expect(pages.extra).toBe('extra')
  expect(css).not.toContain('.extra')
  expect(site.frames.filter((frame) => frame.css.includes('teal'))).not.toEqual([])
})

test('aliases, glob imports and importers load as in a bundler, and a negated glob leaves files out', async () => {
  const { pages, library } = await bare(
    {
      'tsconfig.json': '{ "compilerOptions": { "paths": { "@/*": ["./scss/*"] } } }',
      'scss/index.scss': '@import "@/a", "$own/b", "house:c", "parts/**/*";',
      ...parts('a', 'b', 'c'),
      'scss/parts/deep/_d.scss': '.d { top: 0 }',
      'scss/_secret.scss': '$secret: 1;',
    },
    (cwd) => ({
      src: ['scss', '!scss/_secret.scss'],
      alias: { $own: 'scss' },
      importers: [{ findFileUrl: (url) => (url === 'house:c' ? pathToFileURL(path.join(cwd, 'scss/c')) : null) }],
    }),
  )
  expect(Object.keys(pages)).toEqual(['a', 'b', 'c', 'd'])
  expect(library.items).toEqual([])
})

test("a Jekyll entry's front matter and Liquid are left out", async () => {
  const { css } = await bare({
    '_sass/_a.scss': '.a { color: $ink }',
    'assets/main.scss': '---\n---\n$ink: {{ site.ink | default: "teal" }};\n@import "a";',
  })
  expect(css).toContain('color: teal')
})

test("where the source is the project's root, its docs give demos but no Sass", async () => {
  const { library } = await bare({
    'kit.scss': uses('tag'),
    '_tag.scss': '.tag { color: red }',
    'docs/site.scss': '$docs: 1;',
    'docs/tag.md': '```html\n<b class="tag">A</b>\n```',
  })
  expect(library.items).toEqual([])
  expect(library.demos).toMatchObject([{ origin: 'found', source: 'docs/tag.md' }])
})

test('the examples that a build puts beside its copy of the Sass are found', async () => {
  const { library } = await bare({
    'src/index.scss': uses('tag'),
    'src/tag/_index.scss': '.tag { color: red }',
    'dist/tag/fixtures.json': JSON.stringify([{ name: 'Plain', html: '<b class="tag">A</b>' }]),
  })
  expect(library.demos).toMatchObject([{ origin: 'found', source: 'dist/tag/fixtures.json' }])
})

test('a site without CSS says why, and the warnings of the config are counted', async () => {
  const { summary } = await bare({ 'scss/_index.scss': '@mixin pad { padding: 1px }' })
  expect(sourceLines(summary).at(-1)).toMatch(/^No CSS: _index.scss only defines/)
  expect(checkLine(summary, [{ code: 'a', severity: 'warning', message: 'A.' }])).toContain('1 warning')
})
