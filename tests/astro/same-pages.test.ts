import { cpSync } from 'node:fs'
import path from 'node:path'
import { expect, test } from 'vitest'
import { buildSite } from '../helpers/cli.ts'
import { linkModules, project, repo, snapshotOfBytes } from '../helpers/project.ts'
import { run } from '../package/install.ts'

test('Astro and the command make the same site of our library, byte for byte', async () => {
  const folder = project()
  for (const name of [
    'package.json',
    'astro.config.mjs',
    'sassfolio.config.json',
    'components-scss',
    'content',
    'dist',
  ]) {
    cpSync(path.join(repo, name), path.join(folder, name), { recursive: true })
  }
  linkModules(folder)

  await run('node node_modules/.bin/astro build --outDir by-astro', folder)
  const byCommand = snapshotOfBytes(await buildSite(['--no-cache'], folder))

  expect(byCommand).toHaveProperty(['blocks/pagination.html'])
  expect(snapshotOfBytes(path.join(folder, 'by-astro'))).toEqual(byCommand)
})
