import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { createServer } from 'node:http'
import path from 'node:path'
import { create } from 'tar'
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest'
import { diff, readLibrary } from '../../src/api/index.ts'
import { gitIn, project, writeFiles } from '../helpers/project.ts'
import { compared, outline, under } from './compared.ts'

const manifest = (version, more = {}) => JSON.stringify({ name: 'kit', version, ...more })

describe('a git ref', () => {
  const top = project({
    '.gitignore': 'node_modules',
    '.gitattributes': '*.scss export-ignore',
    'node_modules/scale/_index.scss': '$step: 4px;',
    'packages/kit/package.json': manifest('1.0.0'),
    'packages/kit/scss/_index.scss': '@use "scale";\n$gap: scale.$step;\n.a { top: $gap; }',
  })
  const cwd = path.join(top, 'packages/kit')
  const git = gitIn(top)

  beforeAll(() => {
    git('init', '-q')
    git('add', '.')
    git('commit', '-qm', 'First')
    git('tag', 'v1.0.0')
    rmSync(path.join(cwd, 'scss'), { recursive: true })
    writeFiles(cwd, { 'styles/_index.scss': '$gap: 5px;\n.a { top: $gap; }' })
    git('add', '.')
    git('commit', '-qm', 'Second')
    writeFiles(cwd, { 'styles/_index.scss': '$gap: 5px;', 'package.json': manifest('1.1.0') })
  })

  test('is compared with the working tree, which stays as it was', async () => {
    const state = () => [git('status', '--porcelain'), readdirSync(top, { recursive: true }).sort()]
    const untouched = state()
    const result = await diff({ cwd, from: 'v1.0.0', checkVersion: true })
    expect(outline(result)).toEqual(['breaking removed .a', 'visible changed $gap'])
    expect(result).toMatchObject({ diagnostics: [], versionCheck: { passes: false, needed: '2.0.0' } })
    expect(state()).toEqual(untouched)
  })

  test('is compared with another', async () => {
    expect(outline(await diff({ cwd, from: 'HEAD~1', to: 'git:HEAD' }))).toEqual(['visible changed $gap'])
  })

  test('that does not exist is a wrong call', async () => {
    await expect(diff({ cwd, from: 'v1.0.1' })).rejects.toMatchObject({
      status: 2,
      diagnostic: { code: 'unknown-side', remedy: 'Did you mean `v1.0.0`?' },
    })
  })
})

describe('an npm version', () => {
  const cwd = project()
  const ran = path.join(cwd, 'ran')
  const mark = `require('fs').writeFileSync(${JSON.stringify(ran)}, '')`
  const scripts = Object.fromEntries(
    ['preinstall', 'postinstall', 'prepare', 'prepack'].map((name) => [name, 'node mark.cjs']),
  )
  const traps = { 'mark.cjs': mark, 'sassfolio.config.cjs': `${mark}; module.exports = {}` }
  const dependencies = { '@acme/scale': '^1.0.0', 'only-for-scripts': '^1.0.0' }
  const packages = [
    {
      ...traps,
      'package.json': manifest('1.0.0', { scripts, dependencies }),
      'scss/_index.scss': '@use "@acme/scale";\n$gap: scale.$step;\n$old: 1;',
    },
    { 'package.json': manifest('2.0.0'), 'dist/scss/_index.scss': '$gap: 5px;' },
    { ...traps, 'package.json': manifest('1.2.0', { name: '@acme/scale', scripts }), '_index.scss': '$step: 4px;' },
  ].map((files) => {
    const folder = project(under('package', files))
    const file = path.join(folder, 'package.tgz')
    create({ gzip: true, sync: true, cwd: folder, file }, ['package'])
    return { ...JSON.parse(files['package.json']), tarball: readFileSync(file) }
  })
  const requests = []
  const registry = createServer((request, response) => {
    const wanted = decodeURIComponent(request.url.slice(1))
    requests.push(wanted)
    if (wanted.endsWith('.tgz')) return response.end(packages[Number.parseInt(wanted, 10)].tarball)
    const versions = packages.flatMap(({ tarball, ...fields }, index) => {
      const dist = { tarball: `http://${request.headers.host}/${index}.tgz` }
      return fields.name === wanted ? [[fields.version, { ...fields, dist }]] : []
    })
    response.writeHead(versions.length > 0 ? 200 : 404, { 'content-type': 'application/json' })
    response.end(
      JSON.stringify({
        name: wanted,
        versions: Object.fromEntries(versions),
        'dist-tags': { latest: versions.at(-1)?.[0] },
      }),
    )
  })

  beforeAll(async () => {
    await new Promise((resolve) => registry.listen(0, '127.0.0.1', resolve))
    // The environment would win over the project's .npmrc.
    for (const name of Object.keys(process.env)) if (/^npm_config_/i.test(name)) vi.stubEnv(name, undefined)
    const settings = [
      `registry=http://127.0.0.1:${registry.address().port}/`,
      `cache=${project()}`,
      'noproxy=127.0.0.1',
      'update-notifier=false',
    ]
    writeFileSync(path.join(cwd, '.npmrc'), settings.join('\n'))
  })
  afterAll(() => {
    vi.unstubAllEnvs()
    registry.close()
  })

  test("comes from the project's registry with the packages that its Sass loads, and none of its code runs", async () => {
    const result = await diff({ cwd, from: 'npm:kit@1', to: 'npm:kit' })
    expect(outline(result)).toEqual(['breaking renamed kit/scss', 'breaking removed $old', 'visible changed $gap'])
    expect(result).toMatchObject({ from: { version: '1.0.0' }, to: { version: '2.0.0' }, diagnostics: [] })
    expect(requests).not.toContain('only-for-scripts')
    expect(existsSync(ran)).toBe(false)
    expect(readdirSync(cwd)).toEqual(['.npmrc'])
  })

  test('that the registry lacks is an error that says so', async () => {
    const to = project({ '_index.scss': '$a: 1;' })
    await expect(diff({ cwd, from: 'npm:kit@9.0.0', to })).rejects.toThrow(
      /npm cannot get kit@9.0.0: .*No matching version/,
    )
  })

  test.each(['npm:./folder', 'npm:kit@file:..', 'npm:kit@owner/repository', 'npm:--help', 'npm:'])(
    '%s is refused',
    async (from) => {
      const asked = requests.length
      await expect(diff({ cwd, from, to: from })).rejects.toMatchObject({ diagnostic: { code: 'unknown-side' } })
      expect(requests).toHaveLength(asked)
    },
  )
})

describe('a saved library.json', () => {
  const cwd = project({ 'scss/_index.scss': '$gap: 1px;\n.a { --a: 1; }', 'scss/print.scss': '' })
  const against = (data) => {
    writeFileSync(path.join(cwd, 'library.json'), typeof data === 'string' ? data : JSON.stringify(data))
    return diff({ cwd, from: 'library.json' })
  }
  let saved = {}
  beforeAll(async () => {
    saved = await readLibrary({ cwd })
    writeFiles(cwd, { 'scss/_index.scss': '$gap: 2px;\n.b { --b: 2px; }' })
    rmSync(path.join(cwd, 'scss/print.scss'))
  })

  test('gives what its source would', async () => {
    expect(outline(await against(saved))).toEqual([
      'breaking removed print',
      'breaking removed .a',
      'breaking removed --a',
      'visible changed $gap',
      'compatible added .b',
      'compatible added --b',
    ])
  })

  test('tells of a file that was not text when it was saved', async () => {
    const notText = { code: 'not-text', severity: 'error', message: 'It is binary.', file: 'print.scss' }
    const result = await against({ ...saved, diagnostics: [notText] })
    expect(result.diagnostics.map(({ code }) => code)).toContain('diff-unreadable')
  })

  test('of the first release is compared in the fields that it has', async () => {
    const { schema, entry, items, anchors, classes, diagnostics } = saved
    const result = await against({ schema, entry, items, anchors, classes, diagnostics })
    expect(outline(result)).toEqual(['breaking removed .a', 'visible changed $gap', 'compatible added .b'])
    expect(result.diagnostics[0].message).toContain('lists no custom properties or modules')
  })

  test.each([
    ['{', /not valid JSON/],
    ['[]', /no `schema` field/],
    ['{ "schema": 2 }', /its schema is 2/],
    ['{ "schema": 1, "items": [{}] }', /`items.0.id` is missing/],
  ])('is not %s', async (text, message) => {
    await expect(against(text)).rejects.toThrow(message)
  })
})

test('in the root of a package, the source is found, wherever each version keeps it', async () => {
  const files = (folder) => ({
    'package.json': manifest('1.0.0'),
    [`${folder}/_index.scss`]: '$a: 1;',
    [`${folder}/print.scss`]: '',
  })
  expect((await compared(files('src/scss'), files('scss'))).changes).toEqual([])
})

test("the project's options apply to both sides", async () => {
  const cwd = project({
    'sassfolio.config.json': '{ "prelude": "$step: 4px;", "privatePrefix": "^x-" }',
    ...under('old', { 'a.scss': '@import "b"; $gap: $step; $x-own: 1;', '_b.scss': '' }),
    ...under('new', { 'a.scss': '@import "b"; $gap: $step * 2; $x-own: 2;', '_b.scss': '' }),
  })
  expect((await diff({ cwd, from: 'old', to: 'new', entry: 'a.scss' })).changes).toMatchObject([
    { name: 'gap', after: '8px' },
  ])
})
