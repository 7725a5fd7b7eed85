import path from 'node:path'
import { expect, test } from 'vitest'
import { sassfolio } from '../helpers/cli.ts'
import { project } from '../helpers/project.ts'

const DRIFTED =
  '/// Pads.\n/// @param {Number} $size [50%]\n@mixin pad($size: 25%) { padding: $size; }\n\n$bare: 1px;\n'
const check = (args, files = { 'src/main.scss': DRIFTED }) => sassfolio(['check', 'src', ...args], project(files))

test('prints findings and coverage as text, and fails on a warning only under --strict', async () => {
  const { status, stdout } = await check([])
  expect(status).toBe(0)
  expect(stdout).toContain(`${path.join('src', 'main.scss')}:2:28: warning: The comment gives 50% as the default`)
  expect(stdout).toContain('> 2 | /// @param {Number} $size [50%]')
  expect(stdout).toMatch(/variable +0\.0% +0 of 1/)
  expect(stdout).toMatch(/0 errors, 1 warning, 1 note\. Coverage 50%: 1 of 2 public items described\.\n$/)
  expect(await check(['--quiet'])).toEqual({ status: 0, stdout: '', stderr: '' })
  expect(await check(['--strict', '--quiet'])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('[default-mismatch]'),
  })
})

test('cuts a long list of notes short, unless --verbose', async () => {
  const files = { 'src/main.scss': Array.from({ length: 8 }, (_, index) => `$v${index}: 1;`).join('\n') }
  expect((await check([], files)).stdout).toContain('… and 3 more [undocumented]')
  expect((await check(['--verbose'], files)).stdout.match(/\[undocumented\]/g)).toHaveLength(8)
})

test('prints JSON, with the levels of the config', async () => {
  const config = { check: { rules: { 'default-mismatch': 'error', undocumented: 'off' } } }
  const files = { 'src/main.scss': DRIFTED, 'sassfolio.config.json': JSON.stringify(config) }
  const { status, stdout } = await check(['--format', 'json'], files)
  expect(status).toBe(1)
  expect(JSON.parse(stdout)).toMatchObject({
    diagnostics: [{ code: 'default-mismatch', severity: 'error', file: 'main.scss', line: 2 }],
    coverage: { documented: 1, total: 2, percent: 50 },
  })
})

test('prints GitHub annotations, escaped, with paths from the working folder', async () => {
  const { stdout } = await check(['--format', 'github'], {
    'src/a,b.scss': DRIFTED,
    'content/guide.md': '[a](gone.md)',
  })
  expect(stdout.split('\n').slice(0, 3)).toEqual([
    '::warning file=content/guide.md,line=1,col=5,title=broken-reference::The link to gone.md leads nowhere.%0AFix or remove the link.',
    '::warning file=src/a%2Cb.scss,line=2,col=28,title=default-mismatch::The comment gives 50%25 as the default of $size, but the mixin pad has 25%25.%0ADid you mean `25%25`?',
    expect.stringMatching(/^::notice file=src\/a%2Cb.scss,line=5,title=undocumented::/),
  ])
})

test('counts in the GitHub summary what --quiet leaves out', async () => {
  expect((await check(['--format', 'github', '--quiet'])).stdout).toMatch(/^0 errors, 1 warning, 1 note\./)
})

test('fails below the least coverage, which a flag or the config sets', async () => {
  const files = { 'src/main.scss': DRIFTED, 'sassfolio.config.json': '{ "check": { "minCoverage": 51 } }' }
  expect(await check([], files)).toMatchObject({ status: 1, stdout: expect.stringContaining('Describe 1 more') })
  expect((await check(['--min-coverage', '50'], files)).status).toBe(0)
  expect(await check(['--min-coverage', 'most'])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('"most"'),
  })
})
