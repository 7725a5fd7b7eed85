import { readdirSync, renameSync, symlinkSync } from 'node:fs'
import path from 'node:path'
import { expect, test } from 'vitest'
import { cleanSite } from '../../src/output/index.ts'
import { contentHash } from '../../src/support/hash.ts'
import { project, snapshot, writeFiles } from '../helpers/project.ts'
import { MANIFEST, write } from './site.ts'

const clean = (folder) => cleanSite(path.join(folder, 'site'))

test('removes a folder that holds only our files', async () => {
  const folder = project()
  await write(folder, { 'a/b/c.html': 'c' })
  expect(await clean(folder)).toEqual({ removed: ['.nojekyll', 'a/b/c.html'], kept: [] })
  expect(readdirSync(folder)).toEqual([])
})

test("leaves the user's files, and ours that they have edited", async () => {
  const folder = project()
  await write(folder, { 'a/page.html': 'p', '404.html': 'ours' })
  const theirs = { 'site/CNAME': 'c', 'site/a/notes.txt': 'n', 'site/404.html': 'edited' }
  writeFiles(folder, theirs)
  expect((await clean(folder)).kept).toEqual(['404.html'])
  expect(snapshot(folder)).toEqual(theirs)
})

test('does nothing without a manifest', async () => {
  const folder = project({ 'site/index.html': 'mine' })
  expect((await clean(folder)).removed).toEqual([])
  expect(snapshot(folder)).toEqual({ 'site/index.html': 'mine' })
  expect((await clean(project())).removed).toEqual([])
})

test.each(['../mine.txt', 'a/../../mine.txt', '..\\mine.txt', '.git/HEAD', 'ABSOLUTE'])(
  'refuses a manifest that lists %s',
  async (entry) => {
    const folder = project({ 'mine.txt': 'mine', 'site/.git/HEAD': 'mine' })
    const files = [{ path: entry.replace('ABSOLUTE', path.join(folder, 'mine.txt')), hash: contentHash('mine') }]
    writeFiles(folder, { [`site/${MANIFEST}`]: JSON.stringify({ version: 1, files }) })
    const before = snapshot(folder)

    await expect(clean(folder)).rejects.toMatchObject({ diagnostic: { code: 'unusable-manifest' } })
    expect(snapshot(folder)).toEqual(before)
  },
)

test('does not follow a link to files that are just like ours', async () => {
  const folder = project()
  await write(folder, { 'assets/deep/a.css': 'a' })
  renameSync(path.join(folder, 'site/assets'), path.join(folder, 'moved'))
  symlinkSync(path.join(folder, 'moved'), path.join(folder, 'site/assets'))

  expect((await clean(folder)).removed).toEqual(['.nojekyll'])
  expect(snapshot(path.join(folder, 'moved'))).toEqual({ 'deep/a.css': 'a' })
})
