import { readFileSync } from 'node:fs'
import path from 'node:path'
import { expect, test } from 'vitest'
import { sassfolio } from '../helpers/cli.ts'
import { project } from '../helpers/project.ts'
import { QUIETLY, runScript } from './script.ts'

const NOISY = `@warn "Loud.";
@debug "Louder.";
/// Pads.
/// @param {Length} $gone
@mixin pad($size: 1px) { padding: $size; }
.pad { @include pad; }`

test('each function gives what its command prints, prints nothing, and lets the script end', async () => {
  const folder = project({ 'scss/_a.scss': NOISY, 'old/_a.scss': `${NOISY}\n$removed: 1 !default;` })
  const { result, ended } = await runScript(
    folder,
    `const src = 'scss'
    return Promise.all([readLibrary({ src }), readLibrary({ src, format: 'sassdoc' }), check({ src }), diff({ from: 'old', to: src })])`,
  )
  expect(ended).toEqual(QUIETLY)
  const commands = [
    'data scss',
    'data scss --format sassdoc',
    'check scss --format json',
    'diff old scss --format json',
  ]
  for (const [index, command] of commands.entries()) {
    expect(result[index], command).toEqual(JSON.parse((await sassfolio(command.split(' '), folder)).stdout))
  }
  expect(result).toMatchObject([
    { items: [{ name: 'pad' }] },
    [{ context: { name: 'pad' } }],
    { diagnostics: expect.arrayContaining([expect.objectContaining({ code: 'unknown-param' })]) },
    { bump: 'major' },
  ])
})

test('two builds run at once, each with its own config, and a failing one sets no exit code', async () => {
  const folder = project({
    'one/scss/_a.scss': NOISY,
    'one/sassfolio.config.json': '{ "title": "First", "labels": { "nav.overview": "Anfang" } }',
    'two/scss/_b.scss': '/// Gaps.\n$gap: 1px !default;',
    'two/other.json': '{ "title": "Second" }',
  })
  const { result, ended } = await runScript(
    folder,
    `const built = await Promise.all([
      build({ cwd: 'one', out: 'public', strict: true }),
      build({ cwd: 'two', configFile: 'other.json' }),
    ])
    return { built, running: process.getActiveResourcesInfo().filter((kind) => /Process|Timeout|Port/.test(kind)) }`,
  )
  expect(ended).toEqual(QUIETLY)
  expect(result).toMatchObject({
    built: [
      { ok: false, out: path.join(folder, 'one/public') },
      { ok: true, out: path.join(folder, 'two/site'), diagnostics: [] },
    ],
    running: [],
  })
  expect(result.built[0].diagnostics).toContainEqual(expect.objectContaining({ code: 'unknown-param', line: 4 }))
  const [first, second] = result.built.map(({ out }) => readFileSync(path.join(out, 'index.html'), 'utf8'))
  expect(first).toMatch(/<title>First.*Anfang/s)
  expect(second).toMatch(/<title>Second.*Overview/s)
})

test('whatever stops a call is a SassfolioError with a code', async () => {
  const { result, ended } = await runScript(
    project({ 'scss/_a.scss': '$a: 1;', 'broken.json': '{\n"timeout": "soon" }' }),
    `const calls = [
      build({ titel: 'UI' }), build('scss'), check({ cwd: 'nowhere' }), readLibrary({ format: 'xml' }),
      build({ out: '.' }), diff({}), check({ configFile: 'broken.json' }),
    ]
    return Promise.all(calls.map((call) => call.catch((error) => [error instanceof SassfolioError && error.code, error.diagnostic.line])))`,
  )
  expect(ended).toEqual(QUIETLY)
  expect(result).toEqual([
    ['unknown-option', null],
    ['wrong-option', null],
    ['missing-path', null],
    ['wrong-option', null],
    ['unsafe-output', null],
    ['wrong-option', null],
    ['wrong-option', 2],
  ])
})
