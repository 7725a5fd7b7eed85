import { beforeAll, expect, it } from 'vitest'
import { loadOptions } from '../../src/config/index.ts'
import { buildSite } from '../../src/pipeline/build.ts'
import { outline } from '../../src/plan/outline/index.ts'
import { read } from '../../src/read/index.ts'
import { noCache } from '../../src/support/no-cache.ts'
import { installed, optionsFor, project } from '../helpers/project.ts'

const SOURCES = {
  uswds: '@uswds/uswds/packages',
  patternfly: '@patternfly/patternfly',
  vanilla: 'vanilla-framework/scss',
  foundation: 'foundation-sites/scss',
  protocol: '@mozilla-protocol/core/protocol/css',
  nhsuk: 'nhsuk-frontend/src/nhsuk',
  carbon: '@carbon/styles/scss',
}

const sections = {}
const componentsOf = (name) => sections[name].flatMap(({ components }) => components)
const titlesIn = (name, section) =>
  sections[name].find(({ title }) => title === section).components.map(({ title }) => title)

beforeAll(async () => {
  for (const [name, src] of Object.entries(SOURCES)) {
    const { options } = await loadOptions({ cwd: project(), overrides: { src: installed(src) } })
    sections[name] = outline(await read(options, noCache), options).sections
  }
})

it.each(Object.keys(SOURCES))('no page of %s opens with a licence or with footnotes', (name) => {
  const wrong =
    /licen[sc]ed under|(MIT|public|apache.*) licen[sc]e|licen[sc]e file|SPDX|copyright|do not edit|^\s*1\. /i
  expect(componentsOf(name).length).toBeGreaterThan(50)
  expect(componentsOf(name).filter(({ description = '' }) => wrong.test(description))).toEqual([])
})

it.each(Object.keys(SOURCES))('%s has few sections of a single page', (name) => {
  const single = sections[name].filter(({ components, secondary }) => components.length === 1 && !secondary)
  expect(single.length).toBeLessThan(3)
})

it('titles have no prefix', () => {
  expect(componentsOf('uswds').find(({ url }) => url === 'reference/usa-button.html').title).toBe('Button')
  expect(titlesIn('uswds', 'Helpers')).toEqual(['Focus', 'SR Only'])
  expect(titlesIn('vanilla', 'Patterns')).toContain('Accordion')
  expect(titlesIn('vanilla', 'Base')).toContain('Links')
})

it('a folder for each component makes one section', () => {
  expect(titlesIn('patternfly', 'Components')).toEqual(expect.arrayContaining(['Alert', 'Button', 'Table']))
})

it("a card's 18 footnotes are folded", () => {
  const card = componentsOf('nhsuk').find(({ title }) => title === 'Card')
  expect(card.description).toBeUndefined()
  expect(card.notes).toContain('18. Increase the clickable area')
})

it("USWDS's palettes, with tens of thousands of entries, make no page over 1.5 MB", async () => {
  const packages = installed('@uswds/uswds/packages')
  const palettes = `${packages}/uswds-utilities/src/styles/palettes`
  const options = optionsFor(project(), { src: [palettes], loadPaths: [packages], playground: false, timeout: 150 })
  const { site, files } = await buildSite(options)
  expect(site.library.items.flatMap(({ entries = [] }) => entries).length).toBeGreaterThan(20_000)
  const pages = files.filter(({ path }) => path.endsWith('.html'))
  expect(pages.filter((page) => Buffer.byteLength(page.content()) > 1_500_000).map(({ path }) => path)).toEqual([])
})
