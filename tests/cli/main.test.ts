import { execFileSync } from 'node:child_process'
import { expect, test } from 'vitest'
import { version } from '../../package.json'
import { commands } from '../../src/cli/commands.ts'
import { cli, sassfolio } from '../helpers/cli.ts'
import { project } from '../helpers/project.ts'

const library = { 'src/_index.scss': '/// The gap.\n$gap: 2px * 2 !default;\n' }

test('--version and --help answer on stdout', async () => {
  expect(await sassfolio(['--version'])).toEqual({ status: 0, stdout: `${version}\n`, stderr: '' })
  const overview = await sassfolio(['--help'])
  for (const name of Object.keys(commands)) {
    expect(overview.stdout).toContain(`  ${name} `)
    expect(await sassfolio([name, '--help'])).toMatchObject({
      status: 0,
      stdout: expect.stringContaining(`sassfolio ${name}`),
    })
  }
})

test.each([
  [[], 'Usage: sassfolio'],
  [['biuld'], 'Did you mean `build`?'],
  [['build', 'src', '--stirct'], 'Did you mean `--strict`?'],
  [['build', 'src', '--out'], '--out needs a value'],
  [['build', 'src', '--out', '--quiet'], '--out needs a value'],
  [['build', 'src', '--strict=no'], '--strict takes no value'],
  [['build', 'src', '-o', '.'], "the project's root"],
  [['build', 'nowhere'], 'nowhere does not exist'],
  [['dev', 'nowhere'], 'nowhere does not exist'],
  [['dev', 'src', '--port', 'http'], '--port takes a number'],
  [['data', 'src', '--format', 'sasdoc'], 'Did you mean `sassdoc`?'],
  [['data', 'src', '--entry', 'main.scss'], 'main.scss, which does not exist'],
])('%j is a wrong call', async (args, message) => {
  const { status, stdout, stderr } = await sassfolio(args, project(library))
  expect({ status, stdout }).toEqual({ status: 2, stdout: '' })
  expect(stderr).toContain(message)
  expect(stderr).not.toMatch(/^\s+at /m)
})

test('data prints the library, from a source that it finds', async () => {
  const { status, stdout, stderr } = await sassfolio(['data'], project(library))
  expect(status).toBe(0)
  expect(JSON.parse(stdout).items).toMatchObject([
    { name: 'gap', computed: '4px', url: expect.stringContaining('.html#') },
  ])
  expect(stderr).toMatch(/^Entry point: src._index\.scss \(.+\)$/m)
})

test('data prints the rest when a file is unreadable', async () => {
  const { status, stdout, stderr } = await sassfolio(
    ['data', 'src'],
    project({ ...library, 'src/_bad.scss': '\n.a { b: c' }),
  )
  expect(status).toBe(1)
  expect(JSON.parse(stdout).items.map(({ name }) => name)).toEqual(['gap'])
  expect(stderr).toMatch(/_bad\.scss:2:\d+: error/)
  expect(stderr).toContain('> 2 | .a { b: c')
})

test("SassDoc's --parse prints what data --format sassdoc does", async () => {
  const cwd = project(library)
  const { stdout } = await sassfolio(['src', '--parse'], cwd)
  expect(JSON.parse(stdout)).toMatchObject([{ context: { type: 'variable', name: 'gap' } }])
  expect((await sassfolio(['data', 'src', '--format', 'sassdoc'], cwd)).stdout).toBe(stdout)
})

test('large output reaches a slow reader whole, and a reader may leave early', () => {
  const text = Array.from({ length: 1500 }, (_, index) => `$size-${index}: ${index}px;\n`).join('')
  const cwd = project({ 'src/_index.scss': text })
  const piped = (reader) =>
    execFileSync('sh', ['-c', `"$0" "$1" data src --quiet 2>errors | ${reader}; cat errors`, process.execPath, cli], {
      cwd,
      encoding: 'utf8',
      maxBuffer: 2 ** 26,
    })
  expect(JSON.parse(piped('(read first; sleep 0.3; echo "$first"; cat)')).items).toHaveLength(1500)
  expect(piped('head -n 1')).toBe('{\n')
})
