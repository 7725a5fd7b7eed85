import { mkdirSync, readdirSync } from 'node:fs'
import { createRequire } from 'node:module'
import path from 'node:path'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { chooseSass } from '../../src/compiler/choose.ts'
import { openCompiler } from '../../src/compiler/index.ts'
import { evaluatedIn, withExamples } from '../evaluate/evaluated.ts'
import { PATIENCE_MS } from '../helpers/patience.ts'
import { childProcesses } from '../helpers/processes.ts'
import { linkModules, optionsFor, project, repo } from '../helpers/project.ts'

const require = createRequire(import.meta.url)
const declaring = (name) => ({ 'package.json': JSON.stringify({ devDependencies: { [name]: '*' } }) })

/** A project with a Sass of its own: ours, under an older version number. */
function projectWith(name, files, version = '1.80.0') {
  const optionalDependencies = require(path.join(repo, 'node_modules/sass-embedded/package.json')).optionalDependencies
  const folder = project({
    ...files,
    ...declaring(name),
    [`node_modules/${name}/package.json`]: JSON.stringify({ name, version, optionalDependencies }),
    [`node_modules/${name}/index.js`]: `module.exports = require(${JSON.stringify(require.resolve(name))})`,
  })
  mkdirSync(path.join(folder, `node_modules/sass-embedded-${process.platform}-${process.arch}`))
  return folder
}

async function withCompiler(folder, overrides) {
  const compiler = openCompiler(optionsFor(folder, overrides))
  onTestFinished(() => compiler.close())
  return { compiler, evaluate: () => evaluatedIn(folder, overrides, { compiler, patientWith: 'values' }) }
}

test("the project's own Sass is chosen, if it asks for one that has the modern API", () => {
  const chosen = (folder) => chooseSass(optionsFor(folder))
  expect(chosen(projectWith('sass', {}))).toMatchObject({ name: 'sass', version: '1.80.0' })
  expect(chosen(projectWith('sass', {}, '1.32.0')).name).toBe('sass-embedded')
  expect(chosen(project(declaring('sass'))).name).toBe('sass-embedded')
})

test('a sass of our own version is swapped for the faster sass-embedded', () => {
  const folder = project(declaring('sass'))
  linkModules(folder)
  expect(chooseSass(optionsFor(folder)).name).toBe('sass-embedded')
  expect(chooseSass(optionsFor(folder, { functions: {} })).name).toBe('sass')
})

describe.each(['sass', 'sass-embedded'])('with %s', (name) => {
  test.each([
    ['in its thread', undefined],
    ['beside custom functions', {}],
  ])('a compile that never ends is stopped %s, and the next one works', async (_, functions) => {
    const folder = projectWith(name, { 'src/main.scss': '$gap: 1px + 1px;\n.a { @while true { } }' })
    const { compiler, evaluate } = await withCompiler(folder, { timeout: 2, functions })
    const { problems, values } = await evaluate()
    expect(compiler.name).toBe(`${name} 1.80.0`)
    expect(problems).toMatchObject([{ code: 'compile-timeout', file: 'main.scss' }])
    expect(values.gap).toBe('2px')
  })

  test('endless recursion in one example is named in a line, and spares the next', async () => {
    const source = `${withExamples('.a { top: deeper(1) }', '.b { top: 0 }')}@function deeper($n) { @return deeper($n + 1); }`
    const { evaluate } = await withCompiler(projectWith(name, { 'src/main.scss': source }), {})
    expect((await evaluate()).item('deeper').examples).toMatchObject([
      { error: 'A function or mixin calls itself without end.' },
      { css: '.b {\n  top: 0;\n}' },
    ])
  })

  test('custom functions are called', async () => {
    const { SassNumber } = require(name)
    const functions = { 'triple($n)': ([n]) => new SassNumber(n.value * 3, 'px') }
    const { evaluate } = await withCompiler(projectWith(name, { 'src/main.scss': '$gap: triple(2);' }), { functions })
    expect((await evaluate()).values.gap).toBe('6px')
  })
})

test('closing in the middle of a compile leaves no process and no folder', async () => {
  const folder = project({ 'src/main.scss': '@if started() {} @while true { }' })
  const temporary = project()
  for (const variable of ['TMPDIR', 'TEMP']) vi.stubEnv(variable, temporary)
  onTestFinished(() => vi.unstubAllEnvs())
  const children = childProcesses()

  const started = vi.fn(() => require('sass-embedded').sassNull)
  const { compiler, evaluate } = await withCompiler(folder, { functions: { 'started()': started } })
  const evaluation = evaluate().catch((error) => error)
  await vi.waitUntil(() => started.mock.calls.length > 0, PATIENCE_MS)
  expect(readdirSync(temporary)).toHaveLength(1)
  await compiler.close()
  expect(children.map(({ signalCode }) => signalCode)).toEqual(['SIGKILL'])
  expect(readdirSync(temporary)).toEqual([])
  expect(await evaluation).toMatchObject({ message: 'The compiler is closed.' })
})
