import { expect, onTestFinished, test, vi } from 'vitest'
import { chooseSass } from '../../src/compiler/choose.ts'
import { openHost } from '../../src/compiler/host.ts'
import { packetReader } from '../../src/compiler/protocol.ts'
import { evaluatedIn, withExamples } from '../evaluate/evaluated.ts'
import { childProcesses } from '../helpers/processes.ts'
import { optionsFor, project } from '../helpers/project.ts'

const sass = chooseSass(optionsFor(project()))

/** In this thread, so that its processes can be seen. A package that names no protocol is run through its API. */
function compilerOf(overrides = {}) {
  const host = openHost({ ...sass, ...overrides }, project())
  onTestFinished(() => host.close())
  return { name: 'sass', ...host }
}

const libraries = {
  'values, warnings and examples': {
    'src/main.scss': [
      '@use "palette/ink";',
      '@use "ünï cödé";',
      '$map: (a: (b: 1px 2px, "c": null), d: ()) !default;',
      '$-text: "\u{feff}π \\a 😀";',
      '@warn "careful";',
      '%base { color: darken(ink.$ink, 10%); }',
      '.a { @extend %base; content: $-text; }',
      withExamples('.b { top: twice(1px) }', 'twice(2)', '.c { top: $missing }'),
      '@function twice($n) { @return $n * 2; }',
    ].join('\n'),
    'src/_ünï cödé.sass': '.é\n  top: 0\n',
    'node_modules/palette/_ink.scss': '$ink: teal;',
  },
  'an error inside a mixin': {
    'src/main.scss': '@use "part";\n$gap: 1px + 1px;\n.a { @include part.fail; }',
    'src/_part.scss': '@mixin fail { @error "No #{1 + 1}"; }',
  },
  'a missing file': { 'src/main.scss': '$gap: 1px;\n@import "nowhere";' },
  'more CSS than a pipe holds': { 'src/main.scss': '@for $n from 1 through 5000 { .a-#{$n} { content: "é" } }' },
}

test.each(Object.keys(libraries))("the protocol gives what sass-embedded's API gives: %s", async (name) => {
  const folder = project(libraries[name])
  const [direct, api] = await Promise.all(
    [{}, { protocol: undefined }].map((overrides) => evaluatedIn(folder, {}, { compiler: compilerOf(overrides) })),
  )
  expect(direct.stylesheet?.css ?? direct.failure).toBeTruthy()
  expect(direct.evaluation).toEqual(api.evaluation)
})

test('the installed sass-embedded is spoken to without its API, whose file is never loaded', async () => {
  const compiler = compilerOf({ file: sass.file.replace(/[^\\/]+$/, 'no-api-here.js') })
  expect((await evaluatedIn(project({ 'src/main.scss': '$gap: 1px + 1px;' }), {}, { compiler })).values.gap).toBe('2px')
})

test('a compile that never ends is stopped, and the next one has a new process', async () => {
  const children = childProcesses()
  const folder = project({ 'src/main.scss': '$gap: 1px + 1px;\n.a { @while true { } }' })
  const { problems, values } = await evaluatedIn(folder, { timeout: 2 }, { compiler: compilerOf() })
  expect(problems).toMatchObject([{ code: 'compile-timeout', file: 'main.scss' }])
  expect(values.gap).toBe('2px')
  expect(children[0].signalCode).toBe('SIGKILL')
})

test('endless recursion in one example spares the next', async () => {
  const source = `${withExamples('.a { top: deeper(1) }', '.b { top: 0 }')}@function deeper($n) { @return deeper($n + 1); }`
  const { item } = await evaluatedIn(project({ 'src/main.scss': source }), {}, { compiler: compilerOf() })
  expect(item('deeper').examples).toMatchObject([
    { error: 'A function or mixin calls itself without end.' },
    { css: '.b {\n  top: 0;\n}' },
  ])
})

test('a compiler that died between two compiles is started again, and closing ends that one', async () => {
  const children = childProcesses()
  const compiler = compilerOf()
  const folder = project({ 'src/main.scss': '$gap: 1px + 1px;' })
  await evaluatedIn(folder, {}, { compiler })
  children[0].kill('SIGKILL')
  await vi.waitUntil(() => children[0].signalCode, 60_000)
  expect((await evaluatedIn(folder, {}, { compiler })).values.gap).toBe('2px')
  await compiler.close()
  expect(children.map(({ signalCode, exitCode }) => signalCode ?? exitCode)).toEqual(['SIGKILL', 'SIGKILL'])
})

test.each([1, 2, 7, 129, 1000])('packets are whole when their bytes come %i at a time', (size) => {
  const bodies = [Buffer.alloc(3, 1), Buffer.alloc(300, 200), Buffer.alloc(0), Buffer.alloc(127, 255)]
  const lengths = [[3], [0xac, 0x02], [0], [127]]
  const stream = Buffer.concat(bodies.flatMap((body, index) => [Buffer.from(lengths[index]), body]))
  const packets = []
  const take = packetReader((packet) => packets.push(Buffer.from(packet)))
  for (let at = 0; at < stream.length; at += size) take(stream.subarray(at, at + size))
  expect(packets).toEqual(bodies)
})
