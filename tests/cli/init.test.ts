import { readFileSync } from 'node:fs'
import path from 'node:path'
import { expect, test } from 'vitest'
import { parse } from 'yaml'
import { sassfolio } from '../helpers/cli.ts'
import { project, snapshot } from '../helpers/project.ts'

const SASS = { 'src/scss/main.scss': '/// The gap.\n$gap: 1rem !default;\nbutton { margin: $gap; }\n' }

async function init(files, ...args) {
  const folder = project(files)
  const result = await sassfolio(['init', ...args], folder)
  return { ...result, folder, files: snapshot(folder) }
}

test('finds the Sass, and leaves a project that builds', async () => {
  const { folder, files } = await init(SASS)
  expect(JSON.parse(files['sassfolio.config.json'])).toEqual({
    $schema: './node_modules/sassfolio/dist/config.schema.json',
    src: 'src/scss',
    out: 'site',
  })
  expect(JSON.parse(files['package.json']).scripts.docs).toBe('sassfolio build')

  expect(await sassfolio(['build', '--strict'], folder)).toMatchObject({ status: 0 })
  expect(readFileSync(path.join(folder, 'site/llms.txt'), 'utf8')).toContain('Getting started')
})

test("keeps package.json's layout and the scripts that it has", async () => {
  const manifest = '\uFEFF{\r\n\t"name": "$&",\r\n\t"scripts": {\r\n\t\t"docs": "sassdoc src"\r\n\t}\r\n}'
  const { files, stderr } = await init({ ...SASS, 'package.json': manifest })
  const added = ',\r\n\t\t"docs:dev": "sassfolio dev",\r\n\t\t"docs:check": "sassfolio check"'
  expect(files['package.json']).toBe(manifest.replace('src"', `src"${added}`))
  expect(stderr).toContain('Kept your own scripts: docs')
})

test('never overwrites, and adds no second config', async () => {
  const theirs = {
    ...SASS,
    'sassfolio.config.mjs': 'export default { src: "src/scss" }',
    'content/getting-started.md': 'mine',
    '.github/workflows/sass-docs.yml': 'mine',
    'src/scss/starter/blocks/_notices.scss': '// mine',
  }
  const { files, status } = await init(theirs, '--starter', '--deploy', 'github')
  expect(status).toBe(0)
  expect(files).toMatchObject(theirs)
  expect(files).not.toHaveProperty(['sassfolio.config.json'])
})

test('--starter begins a library that passes every check, and a second run changes nothing', async () => {
  const { folder, files } = await init({}, '--starter')
  expect(await sassfolio(['init', '--starter'], folder)).toMatchObject({ status: 0 })
  expect(snapshot(folder)).toEqual(files)

  expect(await sassfolio(['check', '--strict', '--min-coverage', '100'], folder)).toMatchObject({ status: 0 })
  const { classes } = JSON.parse((await sassfolio(['data'], folder)).stdout)
  expect(classes).toContainEqual({
    name: 'notice',
    file: 'blocks/_notices.scss',
    url: 'blocks/notices.html#class-notice',
  })
})

test.each([
  ["keeps SassDoc's output folder", { '.sassdocrc': 'dest: public/api' }, 'public/api'],
  ['keeps out of a site folder that is in use', { 'site/index.md': '' }, 'sass-docs'],
])('%s', async (_, more, out) => {
  expect((await init({ ...SASS, ...more })).files['sassfolio.config.json']).toContain(`"out": "${out}"`)
})

test('--deploy github writes a workflow for the package manager, at the top of a monorepo', async () => {
  const folder = project({ '.git/HEAD': '', 'pnpm-lock.yaml': '', 'packages/ui/scss/a.scss': '' })
  await sassfolio(['init', '--deploy', 'github'], path.join(folder, 'packages/ui'))
  const { permissions, jobs } = parse(snapshot(folder)['.github/workflows/sass-docs.yml'])

  expect(permissions).toMatchObject({ pages: 'write', 'id-token': 'write' })
  expect(jobs.publish.defaults.run['working-directory']).toBe('packages/ui')
  expect(jobs.publish.steps).toContainEqual({ run: expect.stringMatching(/^pnpm exec sassfolio build --site /) })
  expect(jobs.publish.steps).toContainEqual(expect.objectContaining({ with: { path: 'packages/ui/site' } }))
})

test.each([
  [{}, [], 2, '--starter'],
  [SASS, ['scs'], 2, 'scs does not exist'],
  [SASS, ['--deploy', 'gitub'], 2, 'github'],
  [SASS, ['src/scss/main.scss', '--starter'], 2, 'a folder'],
  [{ ...SASS, 'package.json': '{ "name": ' }, [], 1, 'package.json'],
])('writes nothing when it cannot go on (%#)', async (before, args, status, text) => {
  const result = await init(before, ...args)
  expect(result).toMatchObject({ status, stderr: expect.stringContaining(text) })
  expect(result.files).toEqual(before)
})
