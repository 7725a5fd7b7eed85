import { appendFileSync, cpSync, statSync } from 'node:fs'
import path from 'node:path'
import { pathToFileURL } from 'node:url'
import { compileStringAsync, Logger, sassNull } from 'sass-embedded'
import { expect, test } from 'vitest'
import { evaluatedIn } from '../evaluate/evaluated.ts'
import { corpus, project, repo } from '../helpers/project.ts'
import { changesAgainstItself } from './self-diff.ts'

const packages = path.join(repo, 'tests/corpus/node_modules')
const declaredName = (item) => item.declaredName ?? item.name
const isPrivate = (item) => /^[-_]/.test(declaredName(item))

/** Compiles with plain Sass, and gives the CSS and what `expressionOf` comes to for each item. */
async function direct(root, rules, items, expressionOf) {
  const values = {}
  const notes = items.map((item) => `@if note("${item.id}", oracle.inspect(${expressionOf(item)})) {}`)
  const note = ([id, value]) => {
    values[id.text] = value.text
    return sassNull
  }
  const { css } = await compileStringAsync(['@use "sass:meta" as oracle;', ...rules, ...notes].join('\n'), {
    url: pathToFileURL(path.join(root, 'oracle.scss')),
    loadPaths: [root, packages],
    logger: Logger.silent,
    functions: { 'note($id, $value)': note },
  })
  return { css, values }
}

function throughImports(root, files, items) {
  const rules = files.map((file) => `@import "${file}";`)
  return direct(root, rules, items, (item) => `$${declaredName(item)}`)
}

/** No rule reaches a module's private variable, so a copy of its file gets a function that gives it. */
function throughModules(root, entry, items) {
  const copy = path.join(project(), path.basename(root))
  const filter = (file) => file.endsWith('.scss') || statSync(file).isDirectory()
  cpSync(path.dirname(root), path.dirname(copy), { recursive: true, filter })
  for (const item of items.filter(isPrivate)) {
    appendFileSync(
      path.join(copy, item.file),
      `\n@function oracle-${items.indexOf(item)}() { @return $${declaredName(item)}; }`,
    )
  }
  const files = [...new Set([entry, ...items.map(({ file }) => file)])]
  const rules = files.map((file, index) => `@use "${file}" as m${index};`)
  const member = (item) => (isPrivate(item) ? `oracle-${items.indexOf(item)}()` : `$${declaredName(item)}`)
  return direct(copy, rules, items, (item) => `m${files.indexOf(item.file)}.${member(item)}`)
}

// `before` is what users load ahead of a file that the entry point leaves out.
test.each([
  { name: 'baseweb', entry: 'baseweb.scss', anchors: 33 },
  { name: 'bootstrap', entry: 'bootstrap.scss' },
  { name: 'govuk', entry: 'index.scss', before: ['base'] },
  { name: 'foundation', entry: 'foundation.scss', isNamed: true },
  { name: 'bourbon', entry: '_bourbon.scss' },
  { name: 'carbon', entry: '../index.scss' },
  { name: 'bulma', entry: 'bulma.sass' },
])(
  '$name has the CSS and the values of a direct compile, and no change against itself',
  async ({ name, entry, anchors = 0, before = [], isNamed = false }) => {
    // An entry point that is named is compiled alone, without the mixin that would write its CSS.
    const named = isNamed ? { entry: path.join(corpus[name][0], entry) } : {}
    const { library, stylesheet, reading, evaluation } = await evaluatedIn(project(), {
      src: corpus[name],
      timeout: 300,
      ...named,
    })
    expect(library.entry.file).toBe(entry)
    expect(library.anchors.filter(({ level }) => level === 1)).toHaveLength(anchors)
    expect(await changesAgainstItself({ reading, evaluation })).toEqual([])

    const { root } = reading
    const variables = library.items.filter(({ kind }) => kind === 'variable')
    const loaded = variables.filter(({ file }) => stylesheet.loaded.includes(path.join(root, file)))
    const isModular = stylesheet.loads[0].rule === 'use'
    const { css, values } = await (isModular
      ? throughModules(root, entry, loaded)
      : throughImports(root, [entry], loaded))
    expect(stylesheet.css === css).toBe(true)

    const others = variables.filter(({ id }) => !(id in values))
    for (const file of new Set(others.map((item) => item.file))) {
      const items = others.filter((item) => item.file === file)
      Object.assign(values, (await throughImports(root, [...before, file], items)).values)
    }
    expect(variables.length).toBeGreaterThan(50)
    expect(Object.fromEntries(variables.map(({ id, computed }) => [id, computed]))).toEqual(values)
  },
)
