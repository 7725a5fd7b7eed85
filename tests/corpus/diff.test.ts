import { initAsyncCompiler, Logger, sassNull } from 'sass-embedded'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { diff } from '../../src/api/index.ts'
import { groupBy } from '../../src/support/group-by.ts'
import { canonicalName } from '../../src/support/names.ts'
import { installed, project } from '../helpers/project.ts'

const compiler = await initAsyncCompiler()
afterAll(() => compiler.dispose())

/** Compiles with plain Sass. Gives what `note(…)` was called with, or nothing if the compile fails. */
async function notesOf(folder, code) {
  const notes = []
  const note = ([values]) => {
    notes.push(...values.asList.toArray().map((value) => value.toString()))
    return sassNull
  }
  const options = { loadPaths: [folder], logger: Logger.silent, functions: { 'note($values...)': note } }
  return compiler.compileStringAsync(code, options).then(
    () => notes,
    () => undefined,
  )
}

const MODULES = ['color', 'list', 'map', 'math', 'meta', 'string'].map((name) => `@use "sass:${name}";`).join('')
/** Something that a user does with a value of each type, and with no other. */
const OPERATIONS = {
  'a colour': (value) => `color.scale(${value}, $lightness: 5%)`,
  'a number': (value) => `math.abs(${value})`,
  'a list': (value) => `list.nth(${value}, 2)`,
  'a string': (value) => `string.length(${value})`,
  'a calculation': (value) => `meta.calc-name(${value})`,
  'a map': (value) => `map.keys(${value})`,
}

/** Keys may be numbers or null, and the Library has them as text. */
const LOOK_UP = `@function at($value, $keys...) {
  @each $wanted in $keys {
    $found: null;
    @each $key, $inner in $value { @if string.unquote(meta.inspect($key)) == $wanted or $key == $wanted { $found: ($inner,); } }
    @if not $found { @error "No such key"; }
    $value: list.nth($found, 1);
  }
  @return $value;
}`

/** The lines that a change should break, as what goes before the library and what goes after it. */
function programFor({ kind, name, label, path: keys = [], change, message, before: signature, file = '' }, calls) {
  const variable = label.replace(/\(.*/, '')
  const value = keys.length > 0 ? `at(${variable}, ${keys.map((key) => JSON.stringify(key)).join()})` : variable
  if (message.includes('can no longer be set')) {
    return { setting: `${variable}: #123456`, code: `@if ${variable} != #123456 { @error "It has no effect"; }` }
  }
  if (kind === 'placeholder') return { code: `a { @extend %${name}; }`, needsCss: true }
  if (kind === 'variable' || kind === 'entry') {
    const oldType = /, not (an? \w+):/.exec(message)?.[1]
    const code = `$-result: ${change === 'changed' && oldType ? OPERATIONS[oldType](value) : value};`
    return { code, needsCss: kind === 'variable' && (!oldType || file.startsWith('components/')) }
  }
  if (signature?.includes('(')) return { code: calls[name] }
  return { code: `$-result: meta.get-${kind}("${name}");`, needsCss: true }
}

describe.each([
  {
    title: 'Bootstrap 5.2.3 to 5.3.9',
    from: installed('bootstrap-5.2/scss'),
    to: installed('bootstrap/scss'),
    entry: 'bootstrap',
    // The members without the CSS, loaded as the library's docs say, make the compiles short.
    load: (setting, needsCss, isNew) =>
      `${setting ? `${setting};` : ''} @import ${needsCss ? '"bootstrap"' : `"functions", "variables", ${isNew ? '"variables-dark",' : ''} "maps", "mixins", "utilities"`};`,
    calls: {},
  },
  {
    title: 'GOV.UK Frontend 5.14.0 to 6.6.0',
    from: installed('govuk-frontend-5/dist/govuk'),
    to: installed('govuk-frontend/dist/govuk'),
    entry: 'index',
    load: (setting, needsCss) => `@use "${needsCss ? 'index' : 'base'}" as * ${setting ? `with (${setting})` : ''};`,
    calls: {
      'govuk-colour': '$-result: govuk-colour("red", $legacy: "red");',
      'govuk-organisation-colour': '$-result: govuk-organisation-colour("cabinet-office", $websafe: false);',
    },
  },
])('$title', ({ from, to, entry, load, calls }) => {
  let changes = []
  beforeAll(async () => {
    changes = (await diff({ cwd: project(), from, to })).changes
  })

  test('each breaking change to a member breaks a few lines that worked', async () => {
    const breaking = changes.filter(
      ({ kind, impact }) => impact === 'breaking' && !['class', 'property', 'module'].includes(kind),
    )
    expect(breaking.length).toBeGreaterThan(50)
    const programs = breaking.map((change) => ({ ...programFor(change, calls), message: change.message }))
    expect(programs.filter(({ code }) => !code)).toEqual([])
    const works = async (folder, { setting, code, needsCss }) =>
      Boolean(await notesOf(folder, `${MODULES}${load(setting, needsCss, folder === to)}${LOOK_UP}${code}`))

    // What must work can share a compile. What must fail cannot.
    for (const alike of groupBy(programs, ({ setting, needsCss }) => `${!setting} ${!needsCss}`).values()) {
      const setting = alike.flatMap((each) => each.setting ?? []).join()
      const { needsCss } = alike[0]
      expect(await works(from, { setting, needsCss, code: alike.map(({ code }) => code).join('\n') })).toBe(true)
      expect(await works(to, { needsCss, code: '' })).toBe(true)
    }
    const falseAlarms = []
    for (const program of programs) if (await works(to, program)) falseAlarms.push(program.message)
    expect(falseAlarms).toEqual([])
  })

  test('every member that meta.module-* shows to be gone is reported', async () => {
    async function membersOf(folder) {
      const loops = ['variable', 'mixin', 'function'].map(
        (kind) =>
          `@each $name, $_ in meta.module-${kind}s("library") { $-result: note(string.unquote("${kind}:#{$name}")); }`,
      )
      return (await notesOf(folder, `${MODULES}@use "${entry}" as library;${loops.join('')}`)).map(canonicalName)
    }
    const [before, after] = [await membersOf(from), await membersOf(to)]
    const gone = before.filter((member) => !after.includes(member))
    const isLoss = ({ change, message }) =>
      ['removed', 'renamed'].includes(change) || message.includes('no longer comes with')
    const reported = changes.filter(isLoss).map(({ kind, name }) => canonicalName(`${kind}:${name}`))
    expect(gone).not.toEqual([])
    expect(gone.filter((member) => !reported.includes(member))).toEqual([])
  })
})
