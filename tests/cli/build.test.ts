import { existsSync, readFileSync } from 'node:fs'
import path from 'node:path'
import { expect, test } from 'vitest'
import { sassfolio } from '../helpers/cli.ts'
import { project, snapshotOfBytes, writeFiles } from '../helpers/project.ts'

const library = { 'src/_index.scss': '/// The gap.\n$gap: 4px !default;\n$-secret: 1;\n.card { margin: $gap; }\n' }
const drifted = { 'src/_index.scss': '/// Pads.\n/// @param {Length} $szie\n@mixin pad($size) { padding: $size; }\n' }

test('a build says what it compiled, what the check found and what it wrote', async () => {
  const cwd = project(drifted)
  const { status, stdout, stderr } = await sassfolio(['build', 'src'], cwd)
  expect({ status, stdout }).toEqual({ status: 0, stdout: '' })
  expect(stderr.trimEnd().split('\n')).toEqual([
    'Source: src',
    expect.stringMatching(/^Entry point: src._index\.scss \(.+\)$/),
    expect.stringMatching(/^Sass: sass(-embedded)? 1\.\d+\.\d+$/),
    expect.stringMatching(/^No CSS: _index\.scss only defines/),
    'Site: 1 component, 0 classes, 0 demos',
    'Check: 1 warning; 100% of public members documented. `sassfolio check` lists them.',
    expect.stringMatching(/^Built \d+ pages in site: \d+ files written \(.+s\)$/),
  ])
  expect(existsSync(path.join(cwd, 'site/index.html'))).toBe(true)
})

test('--strict fails on a finding and prints it, even when nothing changed; --quiet prints nothing else', async () => {
  const cwd = project(drifted)
  expect(await sassfolio(['build', 'src', '--quiet'], cwd)).toEqual({ status: 0, stdout: '', stderr: '' })
  const first = await sassfolio(['build', 'src', '--strict', '--quiet'], cwd)
  expect(first).toMatchObject({ status: 1, stderr: expect.stringMatching(/^src._index\.scss:2.*unknown-param/) })
  expect(await sassfolio(['build', 'src', '--strict', '--quiet'], cwd)).toEqual(first)
})

test("SassDoc's call and config work, with one line for the theme", async () => {
  const cwd = project({ ...library, '.sassdocrc': 'theme: herman\nstrict: true\n' })
  const { status, stderr } = await sassfolio(['src', '-d', 'docs', '--verbose', '--no-update-notifier'], cwd)
  expect(status).toBe(0)
  expect(stderr.split('\n').filter((line) => line.includes('theme'))).toHaveLength(1)
  expect(existsSync(path.join(cwd, 'docs/index.html'))).toBe(true)
})

test('--private gives private members a place', async () => {
  const cwd = project(library)
  const urlOf = async (...flags) => JSON.parse((await sassfolio(['data', 'src', ...flags], cwd)).stdout).items[1].url
  expect(await urlOf()).toBeUndefined()
  expect(await urlOf('--private')).toContain('secret')
})

test('a build with errors leaves a good site as it was, and writes one where there is none', async () => {
  const cwd = project(library)
  await sassfolio(['build', 'src'], cwd)
  const good = snapshotOfBytes(path.join(cwd, 'site'))
  writeFiles(cwd, { 'src/_bad.scss': '.a {' })
  expect(await sassfolio(['build', 'src'], cwd)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('as it was'),
  })
  expect(snapshotOfBytes(path.join(cwd, 'site'))).toEqual(good)

  expect((await sassfolio(['build', 'src', '-o', 'first'], cwd)).status).toBe(1)
  expect(readFileSync(path.join(cwd, 'first/library.json'), 'utf8')).toContain('The gap.')
})

test("--force is what overwrites someone else's file", async () => {
  const cwd = project({ ...library, 'site/index.html': 'Mine' })
  expect((await sassfolio(['build', 'src'], cwd)).stderr).toContain('--force')
  expect(readFileSync(path.join(cwd, 'site/index.html'), 'utf8')).toBe('Mine')
  expect((await sassfolio(['build', 'src', '--force'], cwd)).status).toBe(0)
  expect(readFileSync(path.join(cwd, 'site/index.html'), 'utf8')).toContain('<html')
})
