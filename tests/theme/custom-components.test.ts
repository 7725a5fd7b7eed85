import { mkdirSync, readdirSync, readFileSync, symlinkSync } from 'node:fs'
import path from 'node:path'
import { beforeAll, describe, expect, test } from 'vitest'
import { sassfolio } from '../helpers/cli.ts'
import { project, repo } from '../helpers/project.ts'
import { ALL_COMPONENTS, expectAllComponents, FAULTS, faultyProject, LIBRARY } from './custom-components.ts'

function withAstro(files) {
  const folder = project(files)
  mkdirSync(path.join(folder, 'node_modules'))
  symlinkSync(path.join(repo, 'node_modules/astro'), path.join(folder, 'node_modules/astro'), 'junction')
  return folder
}

describe('with every part replaced', () => {
  let folder: string
  beforeAll(async () => {
    folder = withAstro(ALL_COMPONENTS)
    expect(await sassfolio(['build'], folder)).toMatchObject({ status: 0 })
  })

  test('each gets its props, can wrap the default, and brings its styles, scripts and images', () =>
    expectAllComponents(path.join(folder, 'site')))

  test('nothing of the machine is published, and nothing is left behind', () => {
    const files = readdirSync(path.join(folder, 'site'), { recursive: true, withFileTypes: true })
    const texts = files
      .filter((each) => each.isFile())
      .map((each) => readFileSync(path.join(each.parentPath, each.name)))
    expect(texts.filter((text) => text.includes(folder) || text.includes('sassfolio.invalid'))).toEqual([])
    expect(readdirSync(folder).sort()).toEqual(['node_modules', 'parts', 'sassfolio.config.json', 'site', 'src'])
    expect(readdirSync(path.join(folder, 'node_modules/.cache'))).toEqual(['sassfolio'])
  })
})

test.each(FAULTS)('%s is reported with its file and line', async (_, files, expected) => {
  const { status, stderr } = await sassfolio(['build'], withAstro(faultyProject(files)))
  expect(stderr).toMatch(expected)
  expect(stderr).not.toMatch(/^\s+at /m)
  expect(status).toBe(1)
})

test('without Astro, one line says so, and the commands that make no pages still work', async () => {
  const folder = project(ALL_COMPONENTS)
  const { status, stderr } = await sassfolio(['build'], folder)
  expect([status, stderr]).toEqual([1, expect.stringMatching(/^error: .*needs Astro.*npm install.*\n$/)])
  expect(await sassfolio(['data'], folder)).toMatchObject({ status: 0 })
})

test('a wrong name gets the nearest', async () => {
  const config = JSON.stringify({ components: { Foter: 'Footer.astro' } })
  const { stderr } = await sassfolio(['build'], project({ ...LIBRARY, 'sassfolio.config.json': config }))
  expect(stderr).toContain('Did you mean `Footer`?')
})
