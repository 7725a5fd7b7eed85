import fc from 'fast-check'
import { distance } from 'fastest-levenshtein'
import { beforeAll, describe, expect, test } from 'vitest'
import { analyze } from '../../src/pipeline/analyze.ts'
import { plan } from '../../src/plan/index.ts'
import { nameHit } from '../../src/search/browser/hit.ts'
import { candidatesOf, rank } from '../../src/search/browser/rank.ts'
import { noCache } from '../../src/support/no-cache.ts'
import { corpus, optionsFor, project } from '../helpers/project.ts'

const written = (name) => nameHit(name).title
const isMember = ({ kind }) => ['mixin', 'function', 'variable', 'placeholder'].includes(kind)

const IN_CODE = {
  mixin: (name) => `@include lib.${name}($size: 1px);`,
  function: (name) => `lib.${name}(1px)`,
  variable: (name) => `lib.$${name}`,
  placeholder: (name) => `@extend %${name};`,
}

const SLIPS = [
  (text, at) => text.slice(0, at) + text.slice(at + 1),
  (text, at, letter) => text.slice(0, at) + letter + text.slice(at),
  (text, at, letter) => text.slice(0, at) + letter + text.slice(at + 1),
  (text, at) => text.slice(0, at) + text.charAt(at + 1) + text.charAt(at) + text.slice(at + 2),
]

function withTypos(names) {
  const slips = fc.sample(fc.tuple(fc.nat(3), fc.nat(999), fc.nat(25)), {
    seed: 1,
    numRuns: names.length,
    unbiased: true,
  })
  return names.map((name, index) => {
    const [slip, at, letter] = slips[index]
    const typo = SLIPS[slip](name.name, at % name.name.length, String.fromCharCode(97 + letter))
    return [name, written({ ...name, name: typo })]
  })
}

/** The shortest start that no other name has, or else the whole name. */
function startOf(name, all) {
  const text = written(name)
  let length = 3
  for (const other of all) {
    while (other !== text && length < text.length && other.startsWith(text.slice(0, length))) length++
  }
  return text.slice(0, length)
}

describe.each(['baseweb', 'bootstrap', 'govuk'])('%s', (library) => {
  let names = []
  let candidates = []
  beforeAll(async () => {
    const options = optionsFor(project(), { src: corpus[library] })
    names = (await plan({ ...(await analyze(options)), options, cache: noCache })).names
    candidates = candidatesOf(names)
  })

  async function expectFirst({ annotate }, queries, isRight = (hit, name) => written(hit) === written(name)) {
    const missed = queries.filter(([name, query]) => {
      const [first] = rank(candidates, query)
      return !first || !isRight(first.name, name, query)
    })
    await annotate(`first for ${queries.length - missed.length} of ${queries.length}`)
    expect(queries.length).toBeGreaterThan(100)
    expect(
      missed.length / queries.length,
      missed.map(([n, query]) => `${written(n)}: ${query}`).join('\n'),
    ).toBeLessThanOrEqual(0.01)
  }

  test('every name, as it is written', (context) =>
    expectFirst(
      context,
      names.map((name) => [name, written(name)]),
    ))

  test('every member, without its sigil', (context) =>
    expectFirst(
      context,
      names.filter(isMember).map((name) => [name, name.name]),
      (hit, name) => isMember(hit) && hit.name === name.name,
    ))

  test('every member, as code uses it', (context) =>
    expectFirst(
      context,
      names.filter(isMember).map((name) => [name, IN_CODE[name.kind](name.name)]),
      (hit, name) => hit.kind === name.kind && hit.name === name.name,
    ))

  test('every member, by its start', (context) => {
    const all = names.flatMap((name) => (name.path ? [] : [written(name), name.name].map((text) => text.toLowerCase())))
    return expectFirst(
      context,
      names.filter(isMember).map((name) => [name, startOf(name, all)]),
    )
  })

  test('every member, with one typo that fits no other', async (context) => {
    const members = names.filter(isMember)
    const all = [...new Set(members.map(written))]
    // `$red-00` may as well be `$red-100` as `$red-700`, so it has no right hit.
    const fitsAnother = ([name, query]) =>
      all.some((other) => other !== written(name) && (other.startsWith(query) || distance(other, query) <= 1))
    const typos = withTypos(members)
    const clear = typos.filter((typo) => !fitsAnother(typo))
    expect(clear.length / typos.length).toBeGreaterThan(0.8)
    await expectFirst(context, clear)
  })
})
