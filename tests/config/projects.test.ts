import path from 'node:path'
import { expect, test } from 'vitest'
import { loadOptions } from '../../src/config/index.ts'
import { project } from '../helpers/project.ts'

const manifest = (fields) => ({ 'package.json': JSON.stringify(fields) })
const kit = (folder) => ({
  [`${folder}/kit.scss`]: '@use "a"; @use "b";',
  [`${folder}/_a.scss`]: '',
  [`${folder}/_b.scss`]: '',
})

async function optionsOf(files) {
  const cwd = project(files)
  const { options } = await loadOptions({ cwd, overrides: {} })
  const relative = (files) => files.map((file) => path.relative(cwd, file) || '.')
  return { ...options, src: relative(options.src), loadPaths: relative(options.loadPaths) }
}

test.each([
  ['the `sass` field', 'ui/main', { ...manifest({ sass: 'ui/main/kit.scss' }), ...kit('ui/main'), ...kit('scss') }],
  ['`exports`', 'ui', { ...manifest({ exports: { '.': { sass: './ui/kit.scss' } } }), ...kit('ui'), ...kit('scss') }],
  ['a built copy', 'src/ui', { ...manifest({ sass: 'dist/ui/kit.scss' }), ...kit('dist/ui'), ...kit('src/ui') }],
  [
    'an entry that passes on',
    'ui',
    { ...manifest({ sass: 'all.scss' }), 'all.scss': '@forward "ui/kit";', ...kit('ui') },
  ],
  [
    'a script',
    'ui',
    { ...manifest({ scripts: { css: 'rm -f a && sass ui/kit.scss a.css' } }), ...kit('ui'), ...kit('scss') },
  ],
  ["Jekyll's layout", '_sass', { ...kit('_sass'), 'assets/main.scss': '---\n---\n@import "kit";' }],
  ["Hugo's layout", 'themes/t/assets/scss', { 'hugo.toml': 'theme = "t"', ...kit('themes/t/assets/scss') }],
  ["Rails's layout", 'app/assets/stylesheets', { ...kit('app/assets/stylesheets'), ...kit('scss') }],
  [
    "a gem's layout",
    'vendor/assets/stylesheets',
    { 'a.gemspec': '', ...kit('vendor/assets/stylesheets'), ...kit('ui') },
  ],
  ['a usual folder, in an app with vendored Sass', 'scss', { ...kit('vendor/assets/stylesheets'), ...kit('scss') }],
  ...['"../parts/a", "../parts/b"', '"../parts/*"'].map((urls) => [
    `a usual folder whose entry loads ${urls}`,
    'src',
    { 'src/scss/main.scss': `@import "base", ${urls};`, 'src/scss/_base.scss': '', ...kit('src/parts') },
  ]),
  [
    'a usual folder whose entry loads little else',
    'src/scss',
    { 'src/scss/main.scss': '@import "a", "b", "../parts/a";', ...kit('src/scss'), ...kit('src/parts') },
  ],
  ["Django's layout", 'shop/static/shop/scss', { ...kit('shop/static/shop/scss'), ...kit('staticfiles/shop/scss') }],
  [
    'an entry with parts beside it and elsewhere',
    '.',
    {
      ...manifest({ sass: 'base/all.scss' }),
      'base/all.scss': ['a', 'b', 'kit', '../parts/a', '../parts/b', '../parts/c', '../parts/kit']
        .map((url) => `@import "${url}";`)
        .join(''),
      'parts/_c.scss': '',
      ...kit('base'),
      ...kit('parts'),
    },
  ],
])('the source follows from %s', async (_, src, files) => {
  expect((await optionsOf(files)).src).toEqual([src])
})

test('load paths come from scripts, angular.json and tsconfig.json', async () => {
  const build = { options: { styles: ['ui/kit.scss'], stylePreprocessorOptions: { includePaths: ['b'] } } }
  const { loadPaths } = await optionsOf({
    ...manifest({ scripts: { css: 'sass --load-path=a ui:css' } }),
    'angular.json': JSON.stringify({ projects: { app: { architect: { build } } } }),
    'tsconfig.json': '{ /* Ours. */ "compilerOptions": { "baseUrl": "c", } }',
    ...Object.assign({}, ...['ui', 'a', 'b', 'c'].map(kit)),
  })
  expect(loadPaths).toEqual(['a', 'b', 'c'])
})

test('load paths come from the lists in a build script', async () => {
  const { loadPaths } = await optionsOf({
    'gulpfile.js': "sass({ includePaths: ['./a', other, 'gone'] })",
    'vite.config.ts': 'export default { scss: { loadPaths: [\n  path.join(__dirname, "b", "c"),\n] } }',
    ...Object.assign({}, ...['scss', 'a', 'b/c'].map(kit)),
  })
  expect(loadPaths).toEqual(['a', 'b/c'])
})

test('two packages are listed, each with its command', async () => {
  const files = {
    'packages/a/package.json': '{}',
    'packages/b/package.json': '{}',
    ...kit('packages/a/scss'),
    ...kit('packages/b/scss'),
  }
  const { diagnostic } = await optionsOf(files).catch((error) => error)
  expect(diagnostic.remedy).toContain('sassfolio build packages/a/scss\n  sassfolio build packages/b/scss')
})

test('the folder of many packages is offered first', async () => {
  const files = [...'abcd'].map((name) => ({
    [`packages/${name}/package.json`]: '{}',
    ...kit(`packages/${name}/scss`),
  }))
  const { diagnostic } = await optionsOf(Object.assign({}, ...files)).catch((error) => error)
  expect(diagnostic.remedy).toContain(':\n  sassfolio build packages\n  sassfolio build packages/a/scss\n')
})

test.each([
  ['title: C# Notes', 'C# Notes'],
  ['title: Notes # a remark', 'Notes'],
])('the Jekyll line "%s" gives the title %s', async (line, title) => {
  expect((await optionsOf({ '_config.yml': `${line}\n`, ...kit('_sass') })).title).toBe(title)
})

test('package.json is watched even where a config file is named', async () => {
  const cwd = project({ 'scss/a.scss': '', 'docs.json': '{}' })
  const { configFiles } = await loadOptions({ cwd, configFile: 'docs.json', overrides: { src: 'scss' } })
  expect(configFiles).toContain(path.join(cwd, 'package.json'))
})
