import { mkdirSync, renameSync, rmSync, symlinkSync } from 'node:fs'
import path from 'node:path'
import { describe, expect, onTestFinished, test } from 'vitest'
import { createWatcher } from '../../src/dev/watcher.ts'
import { inputsOf } from '../../src/pipeline/inputs.ts'
import { optionsFor, project, writeFiles } from '../helpers/project.ts'
import { eventually } from './running.ts'

describe.each([{ poll: false }, { poll: true }])('with %j', (settings) => {
  function watched(files, prepare = () => {}) {
    const folder = project(files)
    const at = (name) => path.join(folder, name)
    prepare(at)
    const options = optionsFor(folder, { out: at('src/site') })
    const seen = []
    const update = () => watcher.setInputs(inputsOf(options, {}), options.out, Number.POSITIVE_INFINITY)
    const watcher = createWatcher((paths) => {
      seen.push(...paths.map((each) => path.relative(folder, each).replaceAll('\\', '/')))
      update()
    }, settings)
    update()
    onTestFinished(() => watcher.close())
    async function sees(name) {
      await eventually(() => expect(seen).toContain(name))
      return seen.splice(0)
    }
    return { at, sees, write: (more) => writeFiles(folder, more) }
  }

  test('a file that is changed, saved by rename twice, added and removed', async () => {
    const { at, sees, write } = watched({ 'src/_a.scss': '' })
    write({ 'src/_a.scss': '1' })
    await sees('src/_a.scss')
    for (const text of ['2', '3']) {
      write({ 'src/_a.scss.tmp': text })
      renameSync(at('src/_a.scss.tmp'), at('src/_a.scss'))
      await sees('src/_a.scss')
    }
    write({ 'src/deep/er/_b.scss': '' })
    await sees('src/deep')
    write({ 'src/deep/er/_b.scss': '1' })
    await sees('src/deep/er/_b.scss')
    rmSync(at('src/_a.scss'))
    await sees('src/_a.scss')
  })

  test('a source folder that is removed and made again', async () => {
    const { at, sees, write } = watched({ 'src/_a.scss': '' })
    rmSync(at('src'), { recursive: true })
    write({ 'src/_a.scss': '1' })
    await sees('src/_a.scss')
    write({ 'src/_a.scss': '22' })
    await sees('src/_a.scss')
    rmSync(at('src'), { recursive: true })
    await sees('src/_a.scss')
    mkdirSync(at('src'))
    await sees('src')
    write({ 'src/_b.scss': '' })
    await sees('src/_b.scss')
  })

  test("a link's target, but not the site or an editor's own files", async () => {
    const files = { 'src/_b.scss': '', 'shared/_a.scss': '' }
    const { sees, write } = watched(files, (at) => symlinkSync(at('shared/_a.scss'), at('src/_a.scss')))
    write({ 'src/site/index.html': '', 'src/.b.scss.swp': '', 'src/_b.scss~': '', 'shared/_a.scss': '1' })
    expect(new Set(await sees('src/_a.scss'))).toEqual(new Set(['src/_a.scss']))
  })
})
