import { rmSync } from 'node:fs'
import path from 'node:path'
import { expect, test } from 'vitest'
import { buildSite, sassfolio } from '../helpers/cli.ts'
import { project, snapshot } from '../helpers/project.ts'

test('removes a built site and keeps CNAME, with no source at hand', async () => {
  const folder = project({ 'scss/a.scss': '$gap: 1px;', 'site/CNAME': 'docs.example' })
  await buildSite(['scss'], folder)
  rmSync(path.join(folder, 'scss'), { recursive: true })

  expect(await sassfolio(['clean'], folder)).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(/^Removed \d+ files/),
  })
  expect(snapshot(folder)).toEqual({ 'site/CNAME': 'docs.example' })
})

test('says so when the folder holds nothing of ours', async () => {
  const folder = project({ 'public/index.html': 'mine' })
  const result = await sassfolio(['clean', '-o', 'public'], folder)
  expect(result).toMatchObject({ status: 0, stderr: expect.stringContaining("nothing of Sassfolio's in public") })
  expect(snapshot(folder)).toEqual({ 'public/index.html': 'mine' })
})
