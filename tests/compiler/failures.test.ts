import { mkdirSync, readdirSync, utimesSync } from 'node:fs'
import { createRequire } from 'node:module'
import path from 'node:path'
import { afterEach, expect, onTestFinished, test, vi } from 'vitest'
import { createJobRunner } from '../../src/compiler/runner.ts'
import { createThreadedRunner } from '../../src/compiler/thread.ts'
import { ownerName } from '../../src/support/folder-owner.ts'
import { createTemporaryFolder } from '../../src/support/temporary-folder.ts'
import { evaluatedIn } from '../evaluate/evaluated.ts'
import { childProcesses } from '../helpers/processes.ts'
import { project } from '../helpers/project.ts'

const require = createRequire(import.meta.url)

afterEach(() => vi.unstubAllEnvs())

test.each([
  ['SIGKILL', 600, { code: 'compile-failed', message: expect.stringContaining('process ended before it was done') }],
  ['SIGSTOP', 10, { code: 'compile-timeout' }],
])('a Sass process that gets %s in the middle of a compile is reported', async (signal, timeout, problem) => {
  const children = childProcesses()
  const interfere = vi.fn(() => {
    children.at(-1).kill(signal)
    return require('sass-embedded').sassNull
  })
  const functions = { 'interfere()': interfere }
  const sass = { name: 'sass-embedded', version: '', file: require.resolve('sass-embedded') }
  const runner = createJobRunner(sass, project(), { functions })
  onTestFinished(() => runner.close())
  const folder = project({ 'src/main.scss': '.a { top: interfere(); }' })
  const { problems } = await evaluatedIn(folder, { timeout, functions }, { compiler: { name: 'sass', ...runner } })
  expect(interfere).toHaveBeenCalled()
  expect(problems).toMatchObject([problem])
  expect(children[0].signalCode).toBe('SIGKILL')
})

test.each([
  ['ends', 'process.exit()', 'Its thread has ended.'],
  ['throws', 'throw new Error("Out of order.")', 'Out of order.'],
  ['stalls', 'for (;;);', 'Its thread does not answer.'],
])('a compile whose thread %s fails, and the thread can be closed', async (kind, script, message) => {
  const file = path.join(project({ 'sass.cjs': script }), 'sass.cjs')
  const runner = createThreadedRunner(
    { name: 'sass-embedded', version: '', file },
    project(),
    kind === 'stalls' ? 1 : 60,
  )
  await expect(runner.run({ files: {}, seconds: 0.1 })).rejects.toThrow(message)
  await runner.close()
})

test('a run clears the temporary folders of runs that are gone, and no others', async () => {
  const temporary = project()
  for (const variable of ['TMPDIR', 'TEMP']) vi.stubEnv(variable, temporary)
  const unusedPid = 2 ** 31 - 2
  const kept = [`sassfolio-sass_${ownerName()}_aaaaaa`, 'sassfolio-sass_00000000_1_bbbbbb', 'sassfolio-sass-notes']
  const old = ['sassfolio-sass-cccccc', 'sassfolio-sass_00000000_1_dddddd']
  const killed = `sassfolio-sass_${ownerName().replace(/\d+$/, unusedPid)}_eeeeee`
  for (const name of [...kept, ...old, killed]) mkdirSync(path.join(temporary, name, 'inner'), { recursive: true })
  for (const name of [...old, kept[2]]) utimesSync(path.join(temporary, name), 0, 0)
  await createTemporaryFolder('sass').remove()
  expect(readdirSync(temporary).sort()).toEqual(kept.sort())
})
