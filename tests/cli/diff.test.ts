import { expect, test } from 'vitest'
import { sassfolio } from '../helpers/cli.ts'
import { project } from '../helpers/project.ts'

const cwd = project({
  'old/package.json': '{ "name": "kit", "version": "1.4.0" }',
  'old/_index.scss': '$ink: #111;\n$link: $ink;\n@mixin hover { a: b; }',
  'new/package.json': '{ "name": "kit", "version": "1.5.0" }',
  'new/_index.scss': '$ink: #222;\n$link: $ink;\n$tag: "<b>*";',
  'broken/_index.scss': '$ink: #111;\n$link: $ink;\n@mixin hover { a: b; }\na { b: $nothing; }',
  'app/main.scss': '@use "kit";\na { @include kit.hover; }',
})
const run = (...args) => sassfolio(['diff', ...args], cwd)
const SUMMARY =
  '4 changes from old (1.4.0) to new (1.5.0): 1 breaking, 2 visible, 1 compatible. They need a major bump, to 2.0.0.'

test('text ends with what matters most, and differences are status 0', async () => {
  expect(await run('old', 'new')).toEqual({
    status: 0,
    stderr: '',
    stdout: `Compatible changes
  \`$tag\` is new. _index.scss:3

Visible changes
  \`$ink\` changes from \`#111\` to \`#222\`. _index.scss:1
      Also changes $link.

Breaking changes
  The mixin \`hover\` is removed. _index.scss:3

${SUMMARY}
`,
  })
})

test('Markdown is for release notes', async () => {
  expect((await run('old', 'new', '--format', 'markdown')).stdout).toBe(`${SUMMARY}

### Breaking changes

#### Mixins

- The mixin \`hover\` is removed.

### Visible changes

#### Variables

- \`$ink\` changes from \`#111\` to \`#222\`.
  - Also changes \`$link\`.

### Compatible changes

#### Variables

- New: \`$tag\`.
`)
})

test('--check-version fails a bump that is too small, and GitHub is told where', async () => {
  const { status, stdout, stderr } = await run('old', 'new', '--format', 'github', '--check-version')
  expect(status).toBe(1)
  expect(stderr).toContain('Set "version" to 2.0.0')
  expect(stdout.split('\n').slice(0, 3)).toEqual([
    '::error title=version-too-low::Version 1.5.0 is too low: the changes since 1.4.0 need 2.0.0 or later.',
    '::warning file=new/_index.scss,title=breaking change::The mixin `hover` is removed.',
    '::notice file=new/_index.scss,line=1,title=visible change::`$ink` changes from `#111` to `#222`.%0AAlso changes $link.',
  ])
})

test("--usage prints the user's own lines", async () => {
  const { status, stdout } = await run('old', 'new', '--usage', 'app')
  expect(status).toBe(0)
  expect(stdout).toContain('app/main.scss:2:14: error: The mixin `hover` is removed.')
  expect(stdout).toContain('> 2 | a { @include kit.hover; }')
  expect(stdout).not.toContain('$ink')
})

test('a side that does not compile is a warning, which --strict fails on', async () => {
  const { status, stdout, stderr } = await run('old', 'broken', '--format', 'json', '--strict')
  expect(status).toBe(1)
  expect(JSON.parse(stdout)).toMatchObject({ bump: 'none', changes: [] })
  expect(stderr).toContain('broken does not compile')
})

test.each([
  [[], 'takes one or two sides'],
  [['old', 'nowhere'], 'nowhere is not a file or folder'],
  [['old', 'new', '--usage', 'nowhere'], 'After `--usage`'],
  [['old', 'broken', '--check-version'], 'broken has no version'],
])('%j is a wrong call', async (args, message) => {
  expect(await run(...args)).toMatchObject({ status: 2, stdout: '', stderr: expect.stringContaining(message) })
})
