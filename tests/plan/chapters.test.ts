import path from 'node:path'
import { expect, test } from 'vitest'
import { siteOf } from '../helpers/site.ts'

const built = await siteOf({
  'src/_inks.scss': `@mixin register($map) {}

/// ## Pick the inks
///
/// Start with two.
/// @colors
$inks: (sea: #036, sand: tan);

/// ## Register them
///
/// Once is enough.
@include register($inks);

/// ## Mix a tint
/// Halve it.
$tint: 50%;

/// Dry them
/// ========
/// Overnight, flat.

/// # Only a heading
$bare: 1;

/// Plain text.
$plain: 2;`,
})
const { body, contents } = await built.view('reference/inks.html')
const rowOf = (name) => body.variables.flatMap(({ rows }) => rows).find((row) => row.name === name)

test('comments that open with a heading are sections under that heading, in source order', () => {
  expect(body.rules.map(({ name, description }) => [name, description.markdown])).toEqual([
    ['Pick the inks', 'Start with two.'],
    ['Register them', 'Once is enough.'],
    ['Mix a tint', 'Halve it.'],
    ['Dry them', 'Overnight, flat.'],
  ])
  expect(contents.map(({ text }) => text).slice(0, 5)).toEqual([...body.rules.map(({ name }) => name), 'Variables'])
  expect(body.rules[0].examples.map(({ picture }) => picture.kind)).toEqual(['color'])
})

test("such a variable's row keeps its fragment, and links to the section in place of repeating it", () => {
  const { id, description, examples, facts } = rowOf('$inks')
  expect([id, description, examples]).toEqual(['variable-inks', undefined, []])
  expect(facts[0].values).toEqual([
    { link: { text: 'Pick the inks', href: expect.stringMatching(`#${body.rules[0].id}$`) } },
  ])
})

test('any other comment stays in its row', () => {
  expect(['$bare', '$plain'].map((name) => rowOf(name).description.markdown)).toEqual([
    '# Only a heading',
    'Plain text.',
  ])
})

test('numbered notes on lines of code are folded, keep their fragments and stay out of the contents', async () => {
  const site = await siteOf({
    'src/_tag.scss': `.tag {
  color: red;

  /// [1] Makes up for the border.
  &__text {
    padding: 3px; /// [1]
    margin: 1px; /// 1
  }

  /// Takes 2 lines at most.
  &--long { top: 0 }
}`,
  })
  const { body, contents } = await site.view('reference/tag.html')
  expect(body.rules.map(({ name }) => name)).toEqual(['.tag--long'])
  expect(body.footnotes.map(({ description }) => description.markdown)).toEqual([
    '[1] Makes up for the border.',
    '[1]',
    '1',
  ])
  expect(body.footnotes[0].id).toBe('rule-tag-text')
  expect(contents.filter(({ text }) => text.includes('tag__text'))).toEqual([])
})

test("on a long page, a section is on the same part as its variable's row", async () => {
  const rows = Array.from({ length: 3000 }, (_, index) => `$step-${index}: ${index}px;`).join('\n')
  const site = await siteOf({ 'src/_scale.scss': `${rows}\n/// ## The last step\n/// Stop here.\n$last: 0;` })
  const [page] = site.library.items.at(-1).url.split('#')
  expect(page).toMatch(/scale\.\d+\.html$/)
  const { body } = await site.view(page)
  const [{ name, id }] = body.rules
  expect(name).toBe('The last step')
  expect(JSON.stringify(body.variables.at(-1).rows.at(-1).facts)).toMatch(
    new RegExp(`"(${path.basename(page)})?#${id}"`),
  )
  expect(site.site.movedFragments()[`reference/scale.html#${id}`]).toBe(`${page}#${id}`)
})
