import path from 'node:path'
import { fileURLToPath } from 'node:url'
import fc from 'fast-check'
import * as sass from 'sass'
import { expect, onTestFinished, test, vi } from 'vitest'
import { diskPath, sassPath, searchPathsFor } from '../../src/compiler/paths.ts'
import { fileTree } from '../../src/compiler/sources.ts'
import { loadOptions } from '../../src/config/index.ts'
import { resolveUrl } from '../../src/sass/resolve.ts'
import { storedPath } from '../../src/support/paths.ts'
import { project } from '../helpers/project.ts'

const LOADER = 'src/parts/loader.scss'

/** What Sass and the resolver each make of one rule: a file, `ambiguous` or `missing`. */
async function askBoth(files, rule, url, manifest = {}) {
  const folder = project({
    ...Object.fromEntries(
      ['first/.keep', 'second/.keep', ...files].map((file) => [file, file.endsWith('.json') ? '{}' : '']),
    ),
    'node_modules/kit/package.json': JSON.stringify({ name: 'kit', ...manifest }),
    [LOADER]: rule === 'use' ? `@use "${url}" as loaded;` : `@import "${url}";`,
  })
  const loader = path.join(folder, LOADER)
  const loadPaths = ['first', 'second'].map((name) => path.join(folder, name))
  vi.stubEnv('SASS_PATH', ['env-a', 'env-b'].map((name) => path.join(folder, name)).join(path.delimiter))
  onTestFinished(() => vi.unstubAllEnvs())

  const { options } = await loadOptions({ cwd: folder, overrides: { src: 'src', loadPaths } })
  const found = resolveUrl(
    { url, fromImport: rule === 'import', from: sassPath(loader) },
    searchPathsFor(path.join(folder, 'src'), options, {}),
    fileTree({}),
  )
  const ours = found.length > 1 ? 'ambiguous' : found[0] ? storedPath(folder, diskPath(found[0])) : 'missing'
  try {
    const importers = [new sass.NodePackageImporter(folder)]
    const { loadedUrls } = sass.compile(loader, { loadPaths, importers, logger: sass.Logger.silent })
    return { ours, sass: storedPath(folder, fileURLToPath(loadedUrls.at(-1))) }
  } catch ({ message }) {
    return { ours, sass: /not clear which|Unable to determine which/.test(message) ? 'ambiguous' : 'missing' }
  }
}

test.each([
  ['use', 'a', ['src/parts/_a.scss', 'first/_a.scss'], 'src/parts/_a.scss'],
  ['use', 'a', ['src/_a.scss', 'second/_a.scss'], 'second/_a.scss'],
  ['use', 'a', ['first/a/_index.scss', 'second/_a.scss'], 'first/a/_index.scss'],
  ['use', 'a', ['second/_a.scss', 'env-a/_a.scss'], 'second/_a.scss'],
  ['use', 'a', ['src/_a.scss', 'env-b/_a.scss'], 'env-b/_a.scss'],
  ['use', 'kit', ['node_modules/kit/_index.scss', 'env-a/_kit.scss'], 'env-a/_kit.scss'],
  ['use', 'a', ['first/_a.scss', 'first/a.sass', 'second/_a.scss'], 'ambiguous'],
  ['use', 'a', ['first/a.css', 'first/a/_index.scss'], 'first/a.css'],
  ['use', 'a', ['first/_a.import.scss'], 'missing'],
  ['import', 'a', ['first/_a.import.scss', 'first/_a.scss'], 'first/_a.import.scss'],
  ['use', '../b%20c/a', ['src/b c/_a.scss'], 'src/b c/_a.scss'],
  ['use', 'other:a', ['first/_a.scss'], 'missing'],
  ['use', 'pkg:a', ['first/_a.scss'], 'missing'],
  ['use', 'pkg:@acme/b/c', ['node_modules/@acme/b/_c.scss'], 'node_modules/@acme/b/_c.scss'],
])('@%s "%s" among %j is %s', async (rule, url, files, expected) => {
  const manifests = url.includes('@acme') ? ['node_modules/@acme/b/package.json'] : []
  expect(await askBoth([...files, ...manifests], rule, url)).toEqual({ ours: expected, sass: expected })
})

const NAMES = ['a.scss', '_a.scss', 'a.sass', '_a.sass', 'a.css', '_a.css', '_a.import.scss', 'a.import.sass']
const INDEX_NAMES = ['index.scss', '_index.scss', '_index.sass', 'index.css', '_index.import.scss']
const namesIn = (folder) => [...NAMES, ...INDEX_NAMES.map((name) => `a/${name}`)].map((name) => `${folder}/${name}`)
const someOf = (files, most) => fc.uniqueArray(fc.constantFrom(...files), { maxLength: most, size: 'max' })
const rules = fc.constantFrom('use', 'import')

/** Also checks that the layouts led to every kind of result. */
async function expectAgreement(...arbitraries) {
  const kinds = new Set()
  const agree = async (...layout) => {
    const { ours, sass } = await askBoth(...layout)
    kinds.add(sass.includes('/') ? 'found' : sass)
    expect(ours).toBe(sass)
  }
  await fc.assert(fc.asyncProperty(...arbitraries, agree), { numRuns: 400, seed: 1 })
  expect([...kinds].sort()).toEqual(['ambiguous', 'found', 'missing'])
}

test('they agree on files beside the rule, on load paths and on SASS_PATH', async () => {
  const files = someOf(['src/parts', 'first', 'second', 'env-a', 'env-b'].flatMap(namesIn), 14)
  await expectAgreement(files, rules, fc.constantFrom('a', './a', '_a', 'a.scss', 'a.sass', 'a/index', 'b/../a'))
})

test('they agree on pkg: URLs', async () => {
  const inPackage = ['node_modules/kit', 'node_modules/kit/scss'].flatMap((folder) => [
    ...namesIn(folder),
    ...INDEX_NAMES.map((name) => `${folder}/${name}`),
  ])
  const target = fc.constantFrom('./scss/_a.scss', './scss/a.scss', './a.css')
  const conditions = fc.record({ import: target, style: target, sass: target, default: target }, { requiredKeys: [] })
  const entry = fc.oneof(target, conditions)
  const subpaths = { '.': entry, './a': entry, './_a.scss': entry, './index.scss': entry }
  const patterns = fc.constantFrom(
    { './*': './scss/*' },
    { './*': { sass: './scss/*.scss' } },
    { './*.scss': './_*.scss' },
  )
  const exports = fc.oneof(entry, fc.record(subpaths, { requiredKeys: [] }), patterns)
  await expectAgreement(
    // The files that a manifest names are always there: only a broken package lacks them.
    someOf(inPackage, 10).map((files) => [
      ...files,
      ...['scss/_a.scss', 'scss/a.scss', 'a.css'].map((file) => `node_modules/kit/${file}`),
    ]),
    rules,
    fc.constantFrom('pkg:kit', 'pkg:kit/a', 'pkg:kit/a.scss', 'pkg:kit/scss/a', 'pkg:kit/scss'),
    fc.record({ exports, sass: target, style: target, main: target }, { requiredKeys: [] }),
  )
})
