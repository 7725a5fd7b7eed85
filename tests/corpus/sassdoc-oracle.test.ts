import { isDeepStrictEqual } from 'node:util'
import sassdoc from 'sassdoc'
import { describe, expect, test } from 'vitest'
import { read } from '../../src/read/index.ts'
import { toSassdocData } from '../../src/read/sassdoc-format.ts'
import { noCache } from '../../src/support/no-cache.ts'
import { corpus, optionsFor, project } from '../helpers/project.ts'

const DROPS_THROW = 'SassDoc drops the written @throw tags where the code has an @error'
const DROPS_RETURN = 'SassDoc drops a @return that has no {type}'
const RULE_LINES = 'SassDoc gives a rule the lines from its brace to the end of its file'
const NO_SELECTOR = 'SassDoc takes the next comment, and all up to a brace, for a selector'

/** Every difference from SassDoc, as the file, the comment's last line and the field, with its reason. */
const FAULTS = {
  govuk: {
    'helpers/_colour.scss:40 throw': DROPS_THROW,
    'helpers/_colour.scss:126 throw': DROPS_THROW,
    'helpers/_colour.scss:150 throw': DROPS_THROW,
    'helpers/_colour.scss:208 throw': DROPS_THROW,
    'helpers/_grid.scss:14 throw': DROPS_THROW,
    'helpers/_typography.scss:150 throw': DROPS_THROW,
    'settings/_colours-functional.scss:162 example': 'SassDoc leaves an en dash in front of the title',
  },
  foundation: {
    'components/_orbit.scss:129 description': 'SassDoc removes /// from the middle of a line',
    'components/_reveal.scss:134 context': RULE_LINES,
  },
  bourbon: {},
  carbon: {
    '_reset.scss:16 context, description': `${RULE_LINES}, and keeps the indentation of a nested comment`,
    '_reset.scss:174 context': RULE_LINES,
    'components/date-picker/_date-picker-next.scss:23 only theirs': NO_SELECTOR,
    'components/popover/_popover.scss:44 only theirs': NO_SELECTOR,
    'components/popover/_popover.scss:156 only theirs': NO_SELECTOR,
    'fonts/_index.scss:35 parameter, return': `SassDoc takes a type without braces for the name. ${DROPS_RETURN}`,
    'fonts/_src.scss:81 return': DROPS_RETURN,
    'fonts/_src.scss:183 description': 'SassDoc takes @font-face at the start of a line for a tag, and drops the line',
    'fonts/_src.scss:187 only theirs': NO_SELECTOR,
    'fonts/_src.scss:194 commentRange, description, return': `SassDoc loses a description above an empty line. ${DROPS_RETURN}`,
    'utilities/_custom-property.scss:41 return': DROPS_RETURN,
  },
}

/** Other records repeat a record's description and context, so these fields are compared by name. */
function comparable({ usedBy, see, ...record }) {
  const names = (list) => list?.map(({ context }) => context.name)
  return { ...record, usedBy: names(usedBy), see: names(see) }
}

function differences(ours, theirs) {
  const byPlace = (records) =>
    new Map(records.map((record) => [`${record.file.path}:${record.commentRange.end}`, comparable(record)]))
  const [a, b] = [byPlace(ours), byPlace(theirs)]
  return [...new Set([...a.keys(), ...b.keys()])].flatMap((place) => {
    if (!a.has(place) || !b.has(place)) return `${place} ${a.has(place) ? 'only ours' : 'only theirs'}`
    const fields = Object.keys({ ...a.get(place), ...b.get(place) })
    const differing = fields.filter((field) => !isDeepStrictEqual(a.get(place)[field], b.get(place)[field]))
    return differing.length > 0 ? `${place} ${differing.sort().join(', ')}` : []
  })
}

async function readCorpus(name) {
  const options = optionsFor(project(), { src: corpus[name] })
  return { options, reading: await read(options, noCache) }
}

describe.each(Object.keys(FAULTS))('%s', (name) => {
  test('gives the data that SassDoc gives, but for its faults', async () => {
    const { reading, options } = await readCorpus(name)
    const ours = await toSassdocData(reading, options)
    const theirs = JSON.parse(JSON.stringify(await sassdoc.parse(corpus[name][0], {})))
    expect(theirs.length).toBeGreaterThan(60)
    expect(differences(ours, theirs).sort()).toEqual(Object.keys(FAULTS[name]).sort())

    const documented = new Set(
      reading.items
        .filter(({ dialect }) => dialect === 'sassdoc')
        .map((item) => `${item.file} ${item.kind} ${item.title ?? item.declaredName ?? item.name}`),
    )
    const members = theirs.filter(({ context }) => context.type !== 'css')
    expect(
      members
        .map(({ file, context }) => `${file.path} ${context.type} ${context.name}`)
        .filter((key) => !documented.has(key)),
    ).toEqual([])
  })
})

test('BaseWeb has 70 mixins and 11 functions, each with a description, where SassDoc finds none', async () => {
  const { reading } = await readCorpus('baseweb')
  const described = (kind) => reading.items.filter((item) => item.kind === kind && item.description)
  expect([described('mixin').length, described('function').length]).toEqual([70, 11])
  expect(reading.anchors.filter(({ level }) => level === 1)).toHaveLength(33)
  expect(await sassdoc.parse(corpus.baseweb[0], {})).toEqual([])
})

test('GOV.UK Frontend has 194 documented items', async () => {
  const { reading } = await readCorpus('govuk')
  expect(reading.items.filter(({ dialect }) => dialect === 'sassdoc')).toHaveLength(194)
})
