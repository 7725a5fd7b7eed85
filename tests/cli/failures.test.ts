import { spawnSync } from 'node:child_process'
import { chmodSync, existsSync, readdirSync } from 'node:fs'
import path from 'node:path'
import { afterEach, expect, test, vi } from 'vitest'
import { cli, sassfolio } from '../helpers/cli.ts'
import { project } from '../helpers/project.ts'

const SASS = { 'src/_index.scss': '/// The space between things.\n$gap: 4px;' }

afterEach(() => vi.unstubAllEnvs())

test('if Pagefind dies, the site is written without full text, and the build says so', async () => {
  const folder = project({ ...SASS, pagefind: '#!/bin/sh\nhead -c 1 >/dev/null\nkill -9 $$' })
  chmodSync(path.join(folder, 'pagefind'), 0o755)
  vi.stubEnv('PAGEFIND_EXTENDED_BINARY_PATH', path.join(folder, 'pagefind'))
  const { status, stderr } = await sassfolio(['build', 'src', '--no-cache'], folder)
  expect([status, stderr]).toEqual([0, expect.stringContaining('[no-full-text]')])
  expect(stderr).not.toMatch(/^\s+at /m)
  expect(['index.html', 'full-text'].map((name) => existsSync(path.join(folder, 'site', name)))).toEqual([true, false])
})

test.each([
  ['build', 'export default new Promise(() => {})'],
  ['check', 'await new Promise(() => {}); export default {}'],
  [
    '--parse',
    'export default { annotations: [() => ({ name: "x", parse() {}, resolve: () => new Promise(() => {}) })] }',
  ],
])('`%s` fails if it waits for a promise that nothing will settle', async (command, config) => {
  const { status, stderr } = await sassfolio([command, 'src'], project({ ...SASS, 'sassfolio.config.mjs': config }))
  expect([status, stderr]).toEqual([1, expect.stringContaining('[unfinished]')])
})

function piped(args, input, files) {
  const temporary = project()
  const env = { ...process.env, TMPDIR: temporary }
  const result = spawnSync(process.execPath, [cli, ...args], { cwd: project(files), env, input, encoding: 'utf8' })
  return { ...result, left: readdirSync(temporary).filter((name) => name.startsWith('sassfolio')) }
}

test('`-` reads standard input, whose loads start from the working folder', () => {
  const input = '@use "scale";\n/// A gap.\n$gap: scale.$unit * 2;'
  const { status, stdout, left } = piped(['data', '-'], input, { '_scale.scss': '$unit: 4px;' })
  expect([status, left]).toEqual([0, []])
  expect(JSON.parse(stdout).items).toMatchObject([{ file: 'stdin.scss', description: 'A gap.', computed: '8px' }])
  expect(JSON.parse(piped(['-', '--parse'], '/// A gap.\n$gap: 1px;').stdout)).toMatchObject([
    { context: { name: 'gap' } },
  ])
})

test.each([
  [['data', '-'], '', 'which has none'],
  [['data', '-', 'src'], '$a: 1;', 'with another source'],
  [['dev', '-'], '$a: 1;', 'cannot be watched'],
])('%j is a wrong call', (args, input, message) => {
  expect(piped(args, input, SASS)).toMatchObject({ status: 2, stderr: expect.stringContaining(message) })
})
