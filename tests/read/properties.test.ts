import fc from 'fast-check'
import * as sass from 'sass'
import { expect, test } from 'vitest'
import { read } from '../../src/read/index.ts'
import { noCache } from '../../src/support/no-cache.ts'
import { optionsFor, project, writeFiles } from '../helpers/project.ts'

const SETTINGS = { seed: 20_240_611, numRuns: 150 }

const space = fc.constantFrom('', ' ', '  ', '\n', '\n\t', '\n\n  ')
const comment = fc.constantFrom(
  '/* a, b: (c */',
  '/**/',
  "/* don't; } */",
  '// x: 1, )\n',
  '// "open\n',
  "// it's {\n",
  '/// a /* b\n',
  '// url(\n',
)
const gap = fc.oneof(
  { weight: 3, arbitrary: space },
  fc.tuple(space, comment, space).map((parts) => ` ${parts.join('')}`),
)
const value = fc.constantFrom(
  '1px',
  '-0.5em',
  'null',
  '#fff',
  '1px solid red',
  '(1px, 2px)',
  '()',
  '[a] 1fr [b]',
  '"a, b: (c"',
  `'it\\'s; // not'`,
  '"/* x */"',
  '"}"',
  `"#{'a' + ")"}"`,
  '#{1 + 1}px',
  'rgba(0, 0, 0, 0.5)',
  'rgba($color: red, $alpha: 0.5)',
  'calc(1px + (2% * 3))',
  'url(//example.test/a.png?b=1,2)',
  'url(data:image/png;base64,AA//==)',
  'url("a).png")',
  '2 * 3',
  'a\\:b',
  'é',
  '1px !important',
)
const key = fc.constantFrom(
  ...['gap', 'a-b', 'écart', '10', '2xl'].map((name) => ({ name, written: name })),
  ...['x y', 'a.b', 'a:b', 'c,d', '(', '//'].map((name) => ({ name, written: `'${name}'` })),
  { name: "it's", written: `"it's"` },
)

const { map } = fc.letrec((tie) => ({
  pair: fc.record({
    key,
    gaps: fc.tuple(gap, gap, gap, gap),
    value: fc.oneof({ maxDepth: 3, depthSize: 'small' }, value, tie('map')),
  }),
  map: fc.record({
    pairs: fc.uniqueArray(tie('pair'), { minLength: 1, maxLength: 4, selector: (pair) => pair.key.name }),
    close: fc.tuple(fc.constantFrom('', ','), gap).map((parts) => parts.join('')),
  }),
}))

function print(node) {
  if (typeof node === 'string') return node
  const pairs = node.pairs.map(({ key, gaps: [a, b, c, d], value }) => `${a}${key.written}${b}:${c}${print(value)}${d}`)
  return `(${pairs.join(',')}${node.close})`
}

function leaves(node, path = []) {
  if (typeof node === 'string') return [{ path, value: node }]
  return node.pairs.flatMap((pair) => leaves(pair.value, [...path, pair.key.name]))
}

const folder = project()
async function readText(text) {
  writeFiles(folder, { 'src/_index.scss': text })
  const reading = await read(optionsFor(folder), noCache)
  // Some of the `///` comments stand where they can describe nothing, which is reported.
  expect(reading.diagnostics.filter(({ code }) => code !== 'unshown-comment')).toEqual([])
  return reading.items
}

/** The arguments of each call of `report()`, as Sass prints them. */
function reports(text) {
  const calls = []
  const report = ([list]) => {
    calls.push(list.asList.toArray().map((each) => (each instanceof sass.SassString ? each.text : String(each))))
    return sass.sassNull
  }
  sass.compileString(`@use 'sass:meta'; @use 'sass:list';\n${text}`, { functions: { 'report($values...)': report } })
  return calls
}

const WALK = `@function walk($map, $path...) {
  @each $key, $value in $map {
    $here: list.append($path, '#{$key}');
    $_: null;
    @if meta.type-of($value) == map { $_: walk($value, $here...); }
    @else { $_: report(list.append($here, meta.inspect($value))...); }
  }
  @return null;
}`

test('a map in any layout reads back as it was made, and as Sass reads it', async () => {
  await fc.assert(
    fc.asyncProperty(map, gap, gap, async (made, before, after) => {
      const text = `$made:${before}${print(made)}${after} !default;\n$next: 1;`
      const [item, next] = await readText(text)
      expect(item.entries.map(({ path, value }) => ({ path, value }))).toEqual(leaves(made))
      expect([item.isDefault, next.name]).toEqual([true, 'next'])

      const ours = item.entries.map(
        ({ path, value }) => `$_: report(${[...path.map((k) => JSON.stringify(k)), `meta.inspect(${value})`]});`,
      )
      const whole = `$_: report(meta.inspect($made == ${item.value}));`
      const calls = reports(`${text}\n${WALK}\n$_: walk($made);\n${ours.join('\n')}\n${whole}`)
      expect(calls.slice(ours.length)).toEqual([...calls.slice(0, ours.length), ['true']])
    }),
    SETTINGS,
  )
})

const signature = fc.record({
  kind: fc.constantFrom('mixin', 'function'),
  gaps: fc.tuple(gap, gap, gap),
  params: fc.uniqueArray(
    fc.record({
      name: fc.constantFrom('a', 'gap', 'line-height', 'écart', 'x_y', 'b2'),
      value: fc.option(fc.oneof(value, fc.constant('(a: 1, b: (c: 2))')), { nil: undefined }),
      gaps: fc.tuple(gap, gap, gap, gap),
    }),
    { maxLength: 5, selector: ({ name }) => name },
  ),
  rest: fc.boolean(),
})

test('a signature in any layout reads back as it was made, and as Sass reads it', async () => {
  await fc.assert(
    fc.asyncProperty(signature, async ({ kind, gaps, params, rest }) => {
      const list = params.map(
        ({ name, value, gaps: [a, b, c, d] }) => `${a}$${name}${b}${value ? `:${c}${value}${d}` : ''}`,
      )
      const body = `$_: report(${params.map(({ name }) => `meta.inspect($${name})`)}); ${kind === 'function' ? '@return 1;' : ''}`
      const text = `@${kind} ${gaps[0]}made${gaps[1]}(${[...list, ...(rest ? ['$more...'] : [])]})${gaps[2]}{ ${body} }`
      const [item] = await readText(text)
      expect(item).toMatchObject({ kind, name: 'made' })
      expect(item.params).toEqual([
        ...params.map(({ name, value }) => ({ name, default: value })),
        ...(rest ? [{ name: 'more', rest: true }] : []),
      ])

      const named = item.params.filter((param) => !param.rest)
      const call = (given) =>
        `${kind === 'mixin' ? '@include' : '$_:'} made(${given.map((p) => `$${p.name}: ${p.default ?? 0}`)});`
      const [byDefault, spelledOut] = reports(`${text}\n${call(named.filter((p) => !p.default))}\n${call(named)}`)
      expect(spelledOut).toEqual(byDefault)
    }),
    SETTINGS,
  )
})
