import { readdirSync, readFileSync, rmSync, statSync, utimesSync, writeFileSync } from 'node:fs'
import path from 'node:path'
import { expect, test } from 'vitest'
import { sassfolio } from '../helpers/cli.ts'
import { project, snapshotOfBytes, writeFiles } from '../helpers/project.ts'

async function builtProject() {
  const cwd = project({
    'node_modules/.keep': '',
    'first/tokens/.keep': '',
    'second/tokens/_size.scss': '$unit: 1px;',
    'src/_index.scss': '@use "tokens/size";\n$gap: size.$unit;\n.card { background: url(dot.png); }',
    'src/dot.png': 'one',
  })
  const build = async (...flags) => {
    const { status, stderr } = await sassfolio(['build', 'src', '-I', 'first', '-I', 'second', ...flags], cwd)
    expect(status, stderr).toBe(0)
    return stderr
  }
  const gap = () => JSON.parse(readFileSync(path.join(cwd, 'site/library.json'), 'utf8')).items[0].computed
  await build()
  return { cwd, build, gap }
}

test('a rebuild goes by content, not by time', async () => {
  const { cwd, build, gap } = await builtProject()
  const partial = path.join(cwd, 'second/tokens/_size.scss')
  writeFileSync(partial, readFileSync(partial))
  expect(await build()).toContain('Nothing changed')

  const { atime, mtime } = statSync(partial)
  writeFileSync(partial, '$unit: 2px;')
  utimesSync(partial, atime, mtime)
  await build()
  expect(gap()).toBe('2px')
})

test('a file that shadows an import, a changed asset and an option are changes', async () => {
  const { cwd, build, gap } = await builtProject()
  writeFiles(cwd, { 'first/tokens/_size.scss': '$unit: 3px;' })
  await build()
  expect(gap()).toBe('3px')

  writeFiles(cwd, { 'src/dot.png': 'two' })
  await build()
  expect(Object.values(snapshotOfBytes(path.join(cwd, 'site/assets')))).toContain('two')

  await build('--site', 'https://example.com/')
  expect(readFileSync(path.join(cwd, 'site/index.html'), 'utf8')).toContain('https://example.com/')
})

test('a missing page and a damaged cache are made good, and nothing else is rewritten', async () => {
  const { cwd, build } = await builtProject()
  const site = snapshotOfBytes(path.join(cwd, 'site'))
  rmSync(path.join(cwd, 'site/404.html'))
  expect(await build()).toContain('1 file written')

  const cache = path.join(cwd, 'node_modules/.cache/sassfolio')
  for (const name of readdirSync(cache)) {
    writeFileSync(
      path.join(cache, name),
      readFileSync(path.join(cache, name), 'utf8').replaceAll('1px', '9px').concat(' '),
    )
  }
  expect(await build()).toMatch(/: \d+ files unchanged/)
  expect(snapshotOfBytes(path.join(cwd, 'site'))).toEqual(site)
})

test('--no-cache writes none', async () => {
  const cwd = project({ 'node_modules/.keep': '', 'src/_index.scss': '$a: 1;' })
  expect((await sassfolio(['build', 'src', '--no-cache'], cwd)).status).toBe(0)
  expect(readdirSync(path.join(cwd, 'node_modules'))).toEqual(['.keep'])
})
