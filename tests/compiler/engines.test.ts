import { createRequire } from 'node:module'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { createJobRunner } from '../../src/compiler/runner.ts'
import { evaluatedIn, oneLine, withExamples } from '../evaluate/evaluated.ts'
import { PATIENCE_MS } from '../helpers/patience.ts'
import { childProcesses } from '../helpers/processes.ts'
import { project } from '../helpers/project.ts'

/** It runs in this thread, so that its processes can be seen. */
function compilerOf(name) {
  const runner = createJobRunner({ name, version: '', file: createRequire(import.meta.url).resolve(name) }, project())
  onTestFinished(() => runner.close())
  return { name, ...runner }
}

describe.each(['sass', 'sass-embedded'])('%s', (name) => {
  const evaluated = (files) => evaluatedIn(project(files), {}, { compiler: compilerOf(name) })

  test('gives values, CSS, classes, warnings and examples', async () => {
    const { values, stylesheet, library, item, diagnostics } = await evaluated({
      'src/main.scss': [
        '@use "palette/ink";',
        '@use "ünï cödé" as accented;',
        '$map: (a: (b: 1px 2px, "c": null), d: ()) !default;',
        '$-text: "π 😀";',
        '@warn "careful";',
        '%base { color: darken(ink.$ink, 100%); }',
        '.a { @extend %base; content: $-text; }',
        withExamples('.b { top: twice(1px) }', 'twice(2)', '.c { top: $missing }'),
        '@function twice($n) { @return $n * 2; }',
      ].join('\n'),
      'src/_ünï cödé.sass': '.é\n  top: 0\n',
      'node_modules/palette/_ink.scss': '$ink: teal;',
    })
    expect(values).toEqual({ map: '(a: (b: 1px 2px, "c": null), d: ())', '-text': '"π 😀"' })
    expect(oneLine(stylesheet.css).trim()).toBe(
      '@charset "UTF-8"; .é { top: 0; } .a { color: black; } .a { content: "π 😀"; }',
    )
    expect(library.classes).toContainEqual({ name: 'é', file: '_ünï cödé.sass' })
    expect(item('twice').examples).toMatchObject([
      { css: '.b {\n  top: 2px;\n}' },
      { result: '4' },
      { error: 'Undefined variable.' },
    ])
    expect(diagnostics).toEqual(
      expect.arrayContaining([
        expect.objectContaining({ code: 'sass-deprecations', message: expect.stringContaining('color-functions') }),
        expect.objectContaining({ code: 'sass-warnings', message: expect.stringContaining('careful'), line: 5 }),
      ]),
    )
  })

  test.each([
    [
      'an error inside a mixin',
      {
        'src/main.scss': '@use "part";\n$gap: 1px + 1px;\n.a { @include part.fail; }',
        'src/_part.scss': '@mixin fail { @error "No #{1 + 1}"; }',
      },
      { message: expect.stringMatching(/: "No 2"$/), line: 3, column: 6 },
    ],
    [
      'a missing file',
      { 'src/main.scss': '$gap: 1px + 1px;\n@import "nowhere";' },
      { message: expect.stringMatching(/: Can't find stylesheet to import\.$/), line: 2, column: 9 },
    ],
    [
      'an ambiguous file of a package',
      {
        'src/main.scss': '$gap: 1px + 1px;\n@import "kit/a";',
        'node_modules/kit/a.scss': '',
        'node_modules/kit/_a.scss': '',
      },
      { message: expect.stringMatching(/Found: node_modules\/kit\/_a\.scss node_modules\/kit\/a\.scss$/), line: 2 },
    ],
  ])('says where %s is, and keeps the values', async (_, files, expected) => {
    const { problems, values } = await evaluated(files)
    expect(problems).toMatchObject([{ code: 'compile-failed', file: 'main.scss', ...expected }])
    expect(values.gap).toBe('2px')
  })

  test('gives more CSS than a pipe holds', async () => {
    const { stylesheet } = await evaluated({
      'src/main.scss': '@for $n from 1 through 5000 { .a-#{$n} { content: "é" } }',
    })
    expect(stylesheet.css.match(/content: "é"/g)).toHaveLength(5000)
  })

  test('goes on after endless recursion in one example', async () => {
    const examples = withExamples('.a { top: deeper(1) }', '.b { top: 0 }')
    const { item } = await evaluated({ 'src/main.scss': `${examples}@function deeper($n) { @return deeper($n + 1); }` })
    expect(item('deeper').examples).toMatchObject([
      { error: 'A function or mixin calls itself without end.' },
      { css: '.b {\n  top: 0;\n}' },
    ])
  })
})

test('a compile that never ends is stopped, and the next one has a new process', async () => {
  const children = childProcesses()
  const folder = project({ 'src/main.scss': '$gap: 1px + 1px;\n.a { @while true { } }' })
  const { problems, values } = await evaluatedIn(
    folder,
    { timeout: 2 },
    { compiler: compilerOf('sass-embedded'), patientWith: 'values' },
  )
  expect(problems).toMatchObject([{ code: 'compile-timeout', file: 'main.scss' }])
  expect(values.gap).toBe('2px')
  expect(children[0].signalCode).toBe('SIGKILL')
})

test('a compiler that died between two compiles is started again, and closing ends that one', async () => {
  const children = childProcesses()
  const compiler = compilerOf('sass-embedded')
  const folder = project({ 'src/main.scss': '$gap: 1px + 1px;' })
  await evaluatedIn(folder, {}, { compiler })
  children[0].kill('SIGKILL')
  await vi.waitUntil(() => children[0].signalCode, PATIENCE_MS)
  expect((await evaluatedIn(folder, {}, { compiler })).values.gap).toBe('2px')
  await compiler.close()
  expect(children.map(({ signalCode, exitCode }) => signalCode ?? exitCode)).toEqual(['SIGKILL', 'SIGKILL'])
})
