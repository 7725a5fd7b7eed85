import path from 'node:path'
import { expect, test } from 'vitest'
import { loadOptions } from '../../src/config/index.ts'
import { project } from '../helpers/project.ts'

async function load(files, configFile = undefined) {
  const cwd = project(files)
  return { cwd, ...(await loadOptions({ cwd, configFile, overrides: { src: 'scss' } })) }
}

test('every option of a .sassdocrc becomes ours', async () => {
  const { cwd, options, diagnostics, configFiles } = await load({
    'intro.md': '# Hello',
    'meta/package.json': '{}',
    '.sassdocrc': `
dest: docs
exclude: ['vendor/*']
groups: { forms: Forms, undefined: General }
groupOrder: [undefined]
sort: [access, line>]
display: { access: [public, private], alias: false, watermark: true }
autofill: [requires, content]
basePath: https://example.com/tree/scss
package: meta/package.json
description: Loses to the file
descriptionPath: intro.md
privatePrefix: ^x-
strict: true
verbose: true
annotations:
`,
  })
  expect(diagnostics).toEqual([])
  expect(configFiles).toContain(path.join(cwd, 'intro.md'))
  expect(options).toMatchObject({
    out: path.join(cwd, 'docs'),
    exclude: ['vendor/*'],
    groups: { forms: 'Forms', undefined: 'General' },
    order: ['undefined'],
    sort: ['access', 'line>'],
    access: ['public', 'private'],
    aliases: false,
    autofill: ['require', 'content'],
    sourceUrl: 'https://example.com/tree/scss',
    package: path.join(cwd, 'meta/package.json'),
    description: '# Hello',
    privatePrefix: '^x-',
    strict: true,
    annotations: [],
  })
})

test('package.json loses to .sassdocrc, which loses to our own file', async () => {
  const { cwd, options } = await load({
    'package.json': JSON.stringify({ sassdoc: { dest: 'a', description: 'a', autofill: false } }),
    '.sassdocrc': '{ "dest": "b", "description": "b" }',
    'sassfolio.config.json': '{ "description": "c" }',
  })
  expect(options).toMatchObject({ autofill: [], out: path.join(cwd, 'b'), description: 'c' })
})

test("the site stays in SassDoc's default folder", async () => {
  const { cwd, options } = await load({ '.sassdocrc': '' })
  expect(options.out).toBe(path.join(cwd, 'sassdoc'))
})

test('an option that is not honoured gets one line, and a misspelt one a warning', async () => {
  const { diagnostics } = await load({ '.sassdocrc': 'theme: herman\nherman: {}\ngrups: {}\n' })
  expect(diagnostics).toMatchObject([
    { severity: 'info', line: 1, message: expect.stringMatching(/^`theme` is ignored/) },
    { severity: 'info', line: 2, message: expect.stringMatching(/^`herman` is ignored/) },
    { severity: 'warning', line: 3, remedy: 'Did you mean `groups`?' },
  ])
})

test('a wrong value in package.json is found under its key', async () => {
  const text = '{\n"description": "a",\n"sassdoc": {\n"description": 1\n}}'
  await expect(load({ 'package.json': text })).rejects.toMatchObject({ diagnostic: { code: 'wrong-option', line: 4 } })
})

test("--config knows SassDoc's file by its keys", async () => {
  const { cwd, options } = await load({ 'config/docs.yml': 'dest: ../www' }, 'config/docs.yml')
  expect(options.out).toBe(path.join(cwd, 'www'))
})
