import { execFile, spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { mkdirSync, readdirSync, utimesSync } from 'node:fs'
import path from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { promisify } from 'node:util'
import { buildSync } from 'esbuild'
import { expect, onTestFinished, test } from 'vitest'
import { project, snapshot } from '../helpers/project.ts'
import { pages, write } from './site.ts'

const writer = path.join(project(), 'writer.mjs')
buildSync({
  entryPoints: [path.join(import.meta.dirname, 'writer-process.ts')],
  outfile: writer,
  bundle: true,
  platform: 'node',
  format: 'esm',
})
const args = (folder, site, ...rest) => [writer, folder, JSON.stringify(site), ...rest]

/** A site whose pages are lists of the files that they need. */
function siteVersion(name) {
  const [style, page] = [`assets/${name}.css`, `${name}/page.html`]
  return {
    'index.html': `${style} ${page} about.html`,
    'about.html': style,
    [page]: `${style} index.html`,
    [style]: name,
  }
}

function brokenLinks(site) {
  const reached = new Set(['index.html'])
  for (const name of reached) {
    if (name.endsWith('.html')) for (const link of site[name]?.split(' ') ?? []) reached.add(link)
  }
  return [...reached].filter((name) => !site[name])
}

async function built(site) {
  const folder = project({ 'site/CNAME': 'docs.example' })
  await write(folder, site)
  return folder
}

test('a build that is killed at any step leaves a site that works, and the next one recovers', async () => {
  const clean = await built(siteVersion('three'))
  let step = 1
  for (; ; step++) {
    const folder = await built(siteVersion('one'))
    const { signal } = spawnSync(process.execPath, args(folder, siteVersion('two'), 'SIGKILL', String(step)))
    if (!signal) break
    expect(brokenLinks(pages(folder)), `step ${step}`).toEqual([])

    await write(folder, siteVersion('three'))
    expect(snapshot(folder), `step ${step}`).toEqual(snapshot(clean))
    expect(readdirSync(folder, { recursive: true }).sort()).toEqual(readdirSync(clean, { recursive: true }).sort())
  }
  expect(step).toBeGreaterThan(15)
})

test('a build that runs out of room changes nothing, says so, and the next one recovers', async () => {
  const folder = await built(siteVersion('one'))
  const before = snapshot(folder)
  const large = { ...siteVersion('two'), 'large.css': 'x'.repeat(50_000) }

  // The kernel's limit on file size fails a write halfway, as a full disk does, and needs no root.
  const { status, stderr } = spawnSync('sh', [
    '-c',
    'ulimit -f 20 && exec "$@"',
    'sh',
    process.execPath,
    ...args(folder, large),
  ])

  expect([status, String(stderr)]).toEqual([1, expect.stringMatching(/^Cannot write to .*site: a file is larger/)])
  expect(snapshot(folder)).toEqual(before)
  await write(folder, large)
  expect(snapshot(folder)).toEqual(snapshot(await built(large)))
})

test('a build waits for one that is halfway through', async () => {
  const folder = await built(siteVersion('one'))
  const first = spawn(process.execPath, args(folder, siteVersion('two'), 'SIGSTOP', '12'))
  onTestFinished(() => void first.kill('SIGKILL'))
  await once(first.stdout, 'data')

  const second = write(folder, siteVersion('three'))
  expect(await Promise.race([second, sleep(500, 'waiting')])).toBe('waiting')
  // It prints before it stops itself, so a single signal could come too early.
  const resume = setInterval(() => first.kill('SIGCONT'), 50)
  onTestFinished(() => clearInterval(resume))

  expect((await Promise.all([once(first, 'exit'), second]))[0]).toEqual([0, null])
  expect(snapshot(folder)).toEqual(snapshot(await built(siteVersion('three'))))
})

test('of six builds at once, one is left whole', async () => {
  const folder = await built(siteVersion('one'))
  const editions = [...'abcdef'].map((name) => ({
    ...siteVersion(name),
    ...Object.fromEntries(Array.from({ length: 200 }, (_, index) => [`more/${index}.css`, name])),
  }))
  await Promise.all(editions.map((site) => promisify(execFile)(process.execPath, args(folder, site))))

  const last = editions.find((site) => site['index.html'] === pages(folder)['index.html'])
  expect(snapshot(folder)).toEqual(snapshot(await built(last)))
})

test('the lock of a build on another machine is cleared once it has lain untouched', async () => {
  const folder = await built(siteVersion('one'))
  const lock = path.join(folder, 'site', `.sassfolio-staging_elsewhere_${process.pid}_1`)
  mkdirSync(lock)
  utimesSync(lock, 1, 1)
  await write(folder, siteVersion('two'))
  expect(readdirSync(path.join(folder, 'site'))).not.toContain(path.basename(lock))
})
