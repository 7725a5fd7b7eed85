import { expect, test } from 'vitest'
import { project } from '../helpers/project.ts'
import { evaluated, evaluatedIn, oneLine, withExamples } from './evaluated.ts'

test('a library that does not compile gets one warning, and keeps its values and examples', async () => {
  const { problems, values, item, stylesheet, failure } = await evaluated({
    'src/_index.scss': `// A comment, which Sass is not shown.\n\n$before: 1px + 1px;\n.x.y { top: 0 }\n.z { @extend .x.y; }\n$after: $before * 2;
${withExamples('.a { @include pad; }', '.b { @include unknown; }')}@mixin pad { padding: $after; }`,
  })
  expect(problems).toMatchObject([{ code: 'compile-failed', severity: 'warning', file: '_index.scss', line: 5 }])
  expect(problems[0].message).toContain('compound selectors may no longer be extended')
  expect(problems[0].frame).toContain('> 5 | .z { @extend .x.y; }')
  expect(stylesheet).toBeUndefined()
  expect(failure).toContain('compound selectors')
  expect(values).toEqual({ before: '2px', after: '4px' })
  expect(item('pad').examples.map(({ css, error }) => [oneLine(css), error])).toEqual([
    ['.a { padding: 4px; }', undefined],
    [undefined, undefined],
  ])
})

test('a missing package costs only the values that depend on it', async () => {
  const { problems, values } = await evaluated({
    'src/_index.scss': '@use "absent";\n$own: 2 * 2;\n$theirs: absent.$x;\n$later: $theirs * 2;\n$last: $own + 1;',
  })
  expect(problems).toMatchObject([{ line: 1, remedy: expect.stringContaining('--load-path') }])
  expect(values).toEqual({ own: '4', theirs: undefined, later: undefined, last: '5' })
})

test('a variable that the user must set costs few compiles, however often it is used', async () => {
  const tints = Array.from({ length: 60 }, (_, index) => `$tint-${index}: rgba($brand, .${index});`)
  const { problems, values, jobs } = await evaluated({ 'src/_index.scss': [...tints, '$gap: 2px * 2;'].join('\n') })
  expect(problems).toMatchObject([{ remedy: expect.stringContaining('prelude') }])
  expect(values.gap).toBe('4px')
  expect(jobs.length).toBeLessThan(6)
})

test('a syntax error that only Sass sees is an error with a frame', async () => {
  const { problems, values } = await evaluated({
    'src/_index.scss': '@forward "good"; @forward "bad";',
    'src/_good.scss': '$good: 1 + 1;',
    'src/_bad.scss': '// One\n// Two\n@function broken($n) {\n  @return $n * ;\n}\n$uses: broken(1);\n$fine: 3;',
  })
  expect(problems).toMatchObject([{ code: 'syntax-error', severity: 'error', file: '_bad.scss', line: 4 }])
  expect(problems[0].frame).toContain('@return $n * ;')
  expect(values).toEqual({ good: '2', uses: undefined, fine: '3' })
})

test('so is one in a file that the entry point does not load', async () => {
  const { problems } = await evaluated({
    'src/_index.scss': '@forward "a";',
    'src/_a.scss': '$a: 1;',
    'src/_stray.scss': '$fine: 1;\n$stray: 1 * ;',
  })
  expect(problems).toMatchObject([{ code: 'syntax-error', file: '_stray.scss', line: 2 }])
})

test('a file that could not be read is reported once', async () => {
  const { problems, values } = await evaluated({
    'src/_index.scss': '@forward "open"; @forward "good";',
    'src/_open.scss': '@mixin open {\n  top: 0;',
    'src/_good.scss': '$good: 1 + 1;',
  })
  expect(problems).toMatchObject([{ severity: 'error', file: '_open.scss' }])
  expect(values.good).toBe('2')
})

test('no message holds a path of the machine', async () => {
  const folder = project({ 'src/main.scss': '@use "twice";', 'src/_twice.scss': '', 'src/twice.scss': '' })
  const { problems } = await evaluatedIn(folder)
  expect(problems[0].message).toContain("It's not clear which file")
  expect(problems[0].message).not.toMatch(/sassfolio-|tmp/)
})

test('a fault in the prelude is laid at its door', async () => {
  const { problems } = await evaluated({ 'src/_index.scss': '$a: 1;' }, { prelude: '$b: $nowhere;' })
  expect(problems).toMatchObject([{ message: expect.stringMatching(/^The prelude does not compile/) }])
})

test("the library's deprecations are summed up in one line, and ours are not among them", async () => {
  const old = await evaluated({ 'src/main.scss': '@import "a"; .a { top: (1 / $a) }', 'src/_a.scss': '$a: 2;' })
  expect(old.library.diagnostics).toMatchObject([
    { severity: 'info', message: 'Sass gives deprecation warnings for this library: import, slash-div.' },
  ])
  expect((await evaluated({ 'src/_index.scss': '$a: 1;' })).library.diagnostics).toEqual([])
})
