import { once } from 'node:events'
import { readdirSync, readFileSync, renameSync, rmSync } from 'node:fs'
import { get } from 'node:http'
import path from 'node:path'
import { expect, test } from 'vitest'
import { isOwnHost, startServer } from '../../src/dev/server.ts'
import { project, writeFiles } from '../helpers/project.ts'
import { busyChildrenOf, eventually, start, startDev, stillRunning } from './running.ts'

const library = { 'src/_index.scss': '/// The gap.\n$gap: 1px !default;\n.card { margin: $gap; }\n' }

/** Sends the path and the Host header as they are, which fetch does not. */
async function statusOf(url, options) {
  const [response] = await once(get(url, options), 'response')
  response.resume()
  return response.statusCode
}

test('it serves the site on loopback, and nothing else to nobody else', async () => {
  const { url, text } = await startDev(project({ ...library, 'notes.txt': 'Mine' }))
  expect(url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/$/)
  expect(await text('')).toContain('<html')
  expect(await text('full-text/pagefind-entry.json')).toContain('page_count')
  for (const outside of ['/notes.txt', '/../notes.txt', '/%2e%2e/notes.txt', '/src/_index.scss', '/%']) {
    expect(await statusOf(url, { path: outside })).toBe(404)
  }
  expect(await statusOf(url, { headers: { host: 'example.com' } })).toBe(403)
})

test.each([
  ['localhost:80', undefined, true],
  ['[::1]:80', undefined, true],
  ['192.0.2.1:80', undefined, false],
  ['192.0.2.1:80', '0.0.0.0', true],
  ['docs.test', 'docs.test', true],
  ['localhost.example.com', '0.0.0.0', false],
  [undefined, undefined, false],
])('Host %s under --host %s', (header, host, expected) => {
  expect(isOwnHost(header, host)).toBe(expected)
})

test('it takes the next free port, unless one was named', async () => {
  const first = await startServer({}, () => {})
  const second = await startServer({}, () => {})
  const port = Number(new URL(first.url).port)
  await expect(startServer({ port }, () => {})).rejects.toThrow(`Port ${port} is in use`)
  first.close()
  second.close()
  expect(Number(new URL(second.url).port)).toBeGreaterThan(port)
})

test.each([[[]], [['--poll']]])(
  'it follows load paths, renames, a burst, new content and the config, with %j',
  async (flags) => {
    const cwd = project({ 'src/_index.scss': '@use "unit";\n$gap: unit.$size;', 'lib/_unit.scss': '$size: 1px;' })
    const dev = await startDev(cwd, ['-I', 'lib', ...flags])
    await dev.says(/Serving/)

    writeFiles(cwd, { 'lib/_unit.scss': '$size: 2px;' })
    await dev.says(/lib._unit\.scss changed\. Serving \d+ pages \([\d.]+ m?s\)/)
    expect((await dev.item('gap')).computed).toBe('2px')

    writeFiles(cwd, Object.fromEntries(Array.from({ length: 60 }, (_, n) => [`src/new/_${n}.scss`, `$v${n}: ${n};`])))
    await eventually(async () => expect((await dev.library()).items).toHaveLength(61))
    renameSync(path.join(cwd, 'src/new'), path.join(cwd, 'src/old'))
    await eventually(async () => expect((await dev.item('v7')).file).toBe('old/_7.scss'))
    rmSync(path.join(cwd, 'src/old'), { recursive: true })
    await eventually(async () => expect((await dev.library()).items).toHaveLength(1))

    writeFiles(cwd, { 'content/index.md': 'A welcome.' })
    await eventually(async () => expect(await dev.text('')).toContain('A welcome.'))
    writeFiles(cwd, { 'sassfolio.config.mjs': 'export default { titel: "Kit" }' })
    await dev.says(/Did you mean `title`/)
    writeFiles(cwd, { 'sassfolio.config.mjs': 'export default { title: "Better Kit" }' })
    await eventually(async () => expect(await dev.text('')).toContain('Better Kit'))
  },
)

test('a comment shows while Sass is still at work', async () => {
  const config = `import { existsSync } from 'node:fs'
    import { setTimeout } from 'node:timers/promises'
    export default { timeout: 600, functions: { 'held($a)': async ([a]) => {
      while (existsSync(new URL('.hold', import.meta.url))) await setTimeout(10)
      return a
    } } }`
  const text = (note) => `/// ${note}\n$gap: held(1px);\n`
  const cwd = project({ 'src/_index.scss': text('First.'), 'sassfolio.config.mjs': config })
  const dev = await startDev(cwd)
  await dev.says(/Serving/)
  for (const note of ['Second.', 'Third.']) {
    writeFiles(cwd, { '.hold': '', 'src/_index.scss': text(note) })
    await eventually(async () => expect(await dev.item('gap')).toMatchObject({ description: note, computed: '1px' }))
  }
  rmSync(path.join(cwd, '.hold'))
})

const endless = '$n: 0;\n@while true { $n: 1; }'

test.each([
  ['dev', 'SIGINT', true],
  ['dev', 'SIGTERM', false],
  ['build', 'SIGINT', true],
  ['build', 'SIGTERM', false],
])(
  '%s leaves no process or temporary file behind after %s, in the middle of a compile',
  async (command, signal, toGroup) => {
    const temporary = project()
    const env = { ...process.env, TMPDIR: temporary }
    const args = command === 'dev' ? ['--port', '0'] : []
    const { child, closed } = start([command, 'src', ...args], project({ 'src/_index.scss': endless }), {
      detached: true,
      env,
    })
    const children = await eventually(() => {
      const found = busyChildrenOf(child.pid)
      expect(found).not.toEqual([])
      return found
    })
    process.kill(toGroup ? -child.pid : child.pid, signal)
    await closed
    await eventually(() => expect(stillRunning(children)).toEqual([]))
    expect(readdirSync(temporary).filter((name) => name.startsWith('sassfolio'))).toEqual([])
  },
)

test('memory stays flat over 200 edits', async () => {
  const probe = `process.on('SIGUSR2', () => {
    gc()
    const { heapUsed, arrayBuffers } = process.memoryUsage()
    console.error('held', heapUsed + arrayBuffers, 'bytes')
  })`
  // Large enough that keeping any one copy of it for each edit would show.
  const text = (n) => `/// ${`Edit ${n}. `.repeat(5000)}\n$gap: ${n}px;\n.card { margin: $gap; }\n`
  const cwd = project({ 'src/_index.scss': text(0), 'probe.cjs': probe })
  const dev = await startDev(cwd, [], { node: ['--expose-gc', '--require', './probe.cjs'] })
  await dev.says(/Serving/)
  const [page] = (await dev.item('gap')).url.split('#')
  async function heldAfter(from, to) {
    for (let n = from; n < to; n++) {
      writeFiles(cwd, { 'src/_index.scss': text(n) })
      await dev.says(/Serving/)
      await dev.text(page)
    }
    dev.child.kill('SIGUSR2')
    return Number((await dev.says(/held \d+ /)).split(' ')[1])
  }
  const warm = await heldAfter(100, 130)
  const growth = (await heldAfter(130, 330)) - warm
  expect(growth).toBeLessThan((200 * readFileSync(path.join(cwd, 'src/_index.scss')).length) / 2)
})
