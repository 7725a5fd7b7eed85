import fc from 'fast-check'
import kss from 'kss'
import { expect, test } from 'vitest'
import { readLibrary } from '../library.ts'

const optional = (...texts) => fc.constantFrom(undefined, ...texts)

const MODIFIERS = [
  ':hover - Under the pointer\n:focus:hover - Both at once',
  '.chip--loud    - For what\n                 cannot wait\n.chip--a.chip--b - One - and the other',
  'a.chip--link - Leads somewhere\nbutton:disabled\t- Does nothing',
  '[aria-current="page"] - Where the reader is\n.chip[hidden] - Gone',
  'em - Stressed\nul li - Listed',
]
const PARAMETERS = [
  '$from - Where it begins.\n$to   - Where it ends.',
  '$time  = 1s      - How long\n$curve = ease in - How it\n  speeds up',
  'width - Across\nheight = auto - Down',
]
const MARKUP = ['Markup: <b class="{{modifier_class}}">1</b>', 'markup:\n<ul>\n  <li>1</li>\n</ul>']

const parts = fc.record({
  header: fc.constantFrom('Chip', 'A header that wraps\nonto a second line', 'fade($from, $to)'),
  prose: fc.subarray(['A small *label*.', 'Two lines\nof prose.', '- a list\n- of two', 'Compatibility: any browser.']),
  status: optional('Deprecated: Use a tag.', 'Experimental: It may go.'),
  body: fc.oneof(
    fc.record({ markup: fc.constantFrom(...MARKUP), list: optional(...MODIFIERS) }),
    fc.record({ list: optional(...PARAMETERS) }),
  ),
  weight: optional('Weight: 3', 'weight: -1.5'),
  colors: optional('Colors:\n$ink: #123456 - Body text\n--paper:  rgb(255, 255, 250)\nteal'),
  keyword: fc.constantFrom('Styleguide ', 'Style guide: ', 'styleguide: ', 'Styleguide - '),
  positions: fc.array(fc.nat(), { minLength: 4, maxLength: 4 }),
  style: fc.constantFrom(
    (text) => text.replace(/^/gm, '// '),
    (text) => `/*\n${text}\n*/`,
    (text) => `/**\n${text.replace(/^/gm, ' * ')}\n */`,
  ),
})

/** KSS takes its properties wherever they stand after the header, so each goes to a random place. */
function commentOf({ header, prose, status, body, weight, colors, keyword, positions, style }, index) {
  const paragraphs = [...prose, status, body.list].filter(Boolean)
  for (const [at, property] of [body.markup, weight, colors, `${keyword}parts.Chip${index}`].entries()) {
    if (property) paragraphs.splice(positions[at] % (paragraphs.length + 1), 0, property)
  }
  return style([header, ...paragraphs].join('\n\n'))
}

function theirs(section) {
  const { reference, header, description, markup, weight, deprecated, experimental, modifiers, parameters } =
    section.toJSON()
  return {
    reference: reference.toLowerCase(),
    header,
    // KSS leaves the status in the description, where we have a field for it, and by a fault a wrapped header too.
    description: description
      .replace(/^A header that wraps\n.*/, '')
      .replace(/\n*(Deprecated|Experimental): .*/, '')
      .trim(),
    markup,
    weight,
    deprecated,
    experimental,
    modifiers: modifiers.map(({ name, description }) => [name, description]),
    parameters: parameters.map(({ name, defaultValue, description }) => [
      name.replace('$', ''),
      defaultValue,
      description,
    ]),
    colors: (section.colors() ?? []).map(({ name, color, description }) => [name, color, description]),
  }
}

function ours({ groups, title, description = '', examples, weight = 0, tags = {}, modifiers = [], colors = [] }) {
  return {
    reference: groups[0],
    header: title,
    description,
    markup: examples?.[0].code ?? '',
    weight,
    deprecated: 'deprecated' in tags,
    experimental: 'experimental' in tags,
    modifiers: modifiers.map(({ name, description }) => [name, description]),
    parameters: (tags.params ?? []).map(({ name, default: value = '', description }) => [name, value, description]),
    colors: colors.map(({ name, value, description }) => [name, value, description]),
  }
}

test('reads 500 generated blocks as kss does', async () => {
  const comments = fc.sample(parts, { seed: 16, numRuns: 500 }).map(commentOf)
  const { items } = await readLibrary(comments.join('\n\n'))
  expect(items).toHaveLength(comments.length)
  for (const [index, comment] of comments.entries()) {
    const [section] = kss.parse(comment, { markdown: false }).sections()
    expect(ours(items[index]), comment).toEqual(theirs(section))
  }
})
