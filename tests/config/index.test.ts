import path from 'node:path'
import { describe, expect, test } from 'vitest'
import { loadOptions } from '../../src/config/index.ts'
import { project, writeFiles } from '../helpers/project.ts'

const sass = { 'scss/_a.scss': '$a: 1;' }
const load = (cwd, overrides = {}, configFile = undefined) => loadOptions({ cwd, overrides, configFile })

async function rejection(files, overrides = {}, configFile = undefined) {
  const cwd = project({ ...sass, ...files })
  const error = await load(cwd, overrides, configFile).then(
    () => expect.fail('The config was taken.'),
    (thrown) => thrown,
  )
  expect(error.status).toBe(2)
  return { ...error.diagnostic, file: error.diagnostic.file && path.relative(cwd, error.diagnostic.file) }
}

describe('config files', () => {
  test.each([
    ['sassfolio.config.json', '{ "title": "Kit", "out": "public" }'],
    ['sassfolio.config.json', '// Ours\n{\n\t// Shown\n\t"title": "Kit",\n\t"out": "public",\n}'],
    ['sassfolio.config.mjs', 'export default { title: "Kit", out: "public" }'],
    ['sassfolio.config.js', 'module.exports = { title: "Kit", out: "public" }'],
  ])('%s is read, and read again when it changes', async (name, text) => {
    const cwd = project({ ...sass, [name]: text })
    expect((await load(cwd)).options).toMatchObject({ title: 'Kit', out: path.join(cwd, 'public') })
    writeFiles(cwd, { [name]: text.replace('Kit', 'Set') })
    expect((await load(cwd)).options.title).toBe('Set')
  })

  test("a script may export either way, whatever the package's type, and may load others", async () => {
    for (const [type, text] of [
      ['commonjs', 'export default { title: "Kit" }'],
      ['module', 'module.exports = { title: "Kit" }'],
      ['module', 'import { title } from "./title.mjs"\nexport default { title }'],
    ]) {
      const files = { 'package.json': JSON.stringify({ type }), 'title.mjs': 'export const title = "Kit"' }
      expect((await load(project({ ...sass, ...files, 'sassfolio.config.js': text }))).options.title).toBe('Kit')
    }
  })

  test("a file's paths start at its folder, and flags win over it", async () => {
    const config = { src: '../scss', out: 'www', loadPaths: '.', title: 'File', check: { minCoverage: 50 } }
    const cwd = project({ ...sass, 'docs/kit.json': JSON.stringify(config), 'vendor/x': '' })
    const { options } = await load(
      cwd,
      { out: 'dist', title: undefined, src: [], loadPaths: ['vendor'] },
      'docs/kit.json',
    )
    expect(options).toMatchObject({
      src: [path.join(cwd, 'scss')],
      out: path.join(cwd, 'dist'),
      loadPaths: [path.join(cwd, 'vendor'), path.join(cwd, 'docs')],
      title: 'File',
      check: { rules: {}, minCoverage: 50 },
    })
  })

  test('the entry may be named from the project or from the source', async () => {
    const cwd = project(sass)
    for (const entry of ['scss/_a.scss', '_a.scss']) {
      expect((await load(cwd, { entry })).options.entry).toBe(path.join(cwd, 'scss/_a.scss'))
    }
  })

  const encodings = {
    'a byte-order mark and CRLF': (text) => `\uFEFF${text.replaceAll('\n', '\r\n')}`,
    'CR alone': (text) => text.replaceAll('\n', '\r'),
    'UTF-16': (text) => Buffer.from(`\uFEFF${text}`, 'utf16le'),
    'Windows-1252': (text) => Buffer.from(text, 'latin1'),
  }
  const texts = {
    'sassfolio.config.json': '{\n"description": "Café"\n}\n',
    'sassfolio.config.mjs': '// Ours\nexport default {\ndescription: "Café"\n}\n',
    'sassfolio.config.js': '// Ours\nmodule.exports = {\ndescription: "Café"\n}\n',
    '.sassdocrc': 'dest: docs\ndescription: Café\n',
    'package.json': '{\n"sassdoc": { "description": "Café" }\n}\n',
  }
  test.each(Object.keys(texts).flatMap((name) => Object.keys(encodings).map((encoding) => [name, encoding])))(
    '%s saved with %s',
    async (name, encoding) => {
      const cwd = project({ ...sass, [name]: encodings[encoding](texts[name]) })
      expect((await load(cwd)).options.description).toBe('Café')
    },
  )
})

describe('a wrong config is named', () => {
  test('an unknown option, with its line and the nearest one', async () => {
    const text = 'export default {\n  // titel: "old",\n  out: "a",\n  titel: "Kit",\n}'
    expect(await rejection({ 'sassfolio.config.mjs': text })).toMatchObject({
      code: 'unknown-option',
      file: 'sassfolio.config.mjs',
      line: 4,
      remedy: 'Did you mean `title`?',
    })
  })

  test.each([
    [{ dest: 'x' }, 'There is no option `dest`.', 'Did you mean `out`?'],
    [{ check: { minCoverge: 1 } }, 'There is no option `check.minCoverge`.', 'Did you mean `minCoverage`?'],
    [
      { check: { rules: { undocumentd: 'off' } } },
      expect.stringContaining('undocumentd'),
      'Did you mean `undocumented`?',
    ],
    [{ playground: 'no' }, '`playground` must be true or false, not "no".', undefined],
    [{ access: ['privat'] }, '`access` must be one of `public`, `private`, not "privat".', 'Did you mean `private`?'],
    [{ check: [] }, '`check` must be an object, not a list.', undefined],
    [{ accent: 'red;}' }, '`accent` must be a CSS colour, such as #0b5fff, not "red;}".', undefined],
    [{ site: 'example.com' }, expect.stringContaining('must be a URL'), undefined],
    [{ privatePrefix: '(' }, expect.stringContaining('regular expression'), undefined],
    [{ logo: 'logo.svg' }, '`logo` names logo.svg, which does not exist.', expect.any(String)],
    [{ content: 'scss/_a.scss' }, '`content` names scss/_a.scss, which is not a folder.', expect.any(String)],
  ])('%j, in a file and as an override', async (config, message, remedy) => {
    const inFile = await rejection({ 'sassfolio.config.json': JSON.stringify(config, null, 2) })
    expect([inFile.message, inFile.remedy]).toEqual([message, remedy])
    expect(inFile.line).toBeGreaterThan(1)
    expect((await rejection({}, config)).message).toEqual(message)
  })

  test.each([
    ['sassfolio.config.json', '{\n  "title": "a"\n  "out": "b"\n}', 3],
    ['sassfolio.config.mjs', 'export default {\n  title: "a"\n  out: "b"\n}', 3],
    ['sassfolio.config.mjs', 'const a = 1\nexport default { title: missing }', 2],
    ['.sassdocrc', 'dest: a\ngroups:\n\tb: c', 3],
  ])('a fault in %s, at its line', async (file, text, line) => {
    expect(await rejection({ [file]: text })).toMatchObject({ code: 'unreadable-config', file, line })
  })

  test('a missing file, two files, and no export', async () => {
    expect((await rejection({}, {}, 'nope.json')).code).toBe('missing-config')
    expect((await rejection({ 'sassfolio.config.json': '{}', 'sassfolio.config.mjs': '' })).code).toBe(
      'several-configs',
    )
    expect((await rejection({ 'sassfolio.config.mjs': 'export const a = 1' })).message).toContain('no default export')
  })
})

describe('with no source given', () => {
  test.each([
    ['src/styles/a/_b.scss', 'src/styles'],
    ['src/button/button.sass', 'src'],
    ['_index.scss', '.'],
  ])('%s is found', async (file, folder) => {
    const cwd = project({ [file]: '' })
    expect((await load(cwd)).options.src).toEqual([path.join(cwd, folder)])
  })

  test('two candidates, or none, ask for one', async () => {
    expect((await rejection({ 'sass/a.sass': '' })).message).toContain('scss and sass')
    await expect(load(project())).rejects.toMatchObject({ status: 2, diagnostic: { code: 'no-source' } })
  })
})
