import { expect, onTestFinished, test } from 'vitest'
import { openCompiler } from '../../src/evaluate/compiler.ts'
import { noCache } from '../../src/model/cache.ts'
import { readWhileCompiling } from '../../src/pipeline/analyze.ts'
import { skim } from '../../src/read/skim.ts'
import { optionsFor, project } from '../support/project.ts'
import { evaluatedIn } from './evaluated.ts'

async function withAndWithout(files) {
  const folder = project(files)
  const options = optionsFor(folder)
  const sass = openCompiler(options)
  onTestFinished(() => sass.close())
  const programs = []
  const run = (job) => {
    if (job.purpose === 'stylesheet') programs.push(job.program)
    return sass.run(job)
  }
  const { evaluate } = await readWhileCompiling(options, { compiler: { ...sass, run }, cache: noCache })
  const startedEarly = programs.length
  return { startedEarly, programs, ahead: await evaluate(), plain: (await evaluatedIn(folder)).evaluation }
}

const parts = { 'src/_a.scss': '$-gap: 1px + 1px; .a { top: $-gap }', 'src/_b.scss': '.b { top: 0 }' }

test('the stylesheet starts to compile before the files are read, and compiles once', async () => {
  const { startedEarly, programs, ahead, plain } = await withAndWithout({
    ...parts,
    'src/kit.scss': '@use "a";\n@use "b";',
  })
  expect([startedEarly, programs.length]).toEqual([1, 1])
  expect(ahead).toEqual(plain)
})

test('a wrong guess at the entry point changes nothing', async () => {
  const { programs, ahead, plain } = await withAndWithout({
    ...parts,
    'src/decoy.scss': '/*\n@use "kit";\n*/',
    'src/kit.scss': '@use "a";\n@use "b";',
  })
  expect(programs).toEqual([expect.stringContaining('decoy'), expect.stringContaining('kit')])
  expect(ahead.library.entry.file).toBe('kit.scss')
  expect(ahead).toEqual(plain)
})

test.each([
  ['@use "a" with ($b: "c");\n  @forward \'d\' show e;', ['use a', 'forward d']],
  ['@import "a",\n  "b";\n// @import "c";', ['import a', 'import b']],
  ['@import a\n.b\n  top: 0', ['import a']],
])('a skim of %j finds %j', (text, loads) => {
  expect(skim('x.scss', text).loads.map(({ rule, url }) => `${rule} ${url}`)).toEqual(loads)
})
