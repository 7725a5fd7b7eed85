import { describe, expect, it } from 'vitest'
import { siteOf } from '../../helpers/site.ts'
import { outlined } from './outlined.ts'

const RULE = '.a { top: 0 }'
const filesOf = (names, text = RULE) => Object.fromEntries(names.map((name) => [name, text]))
const titlesOf = ({ sections }) =>
  Object.fromEntries(sections.map(({ title, components }) => [title, components.map((one) => one.title)]))

describe('a folder that holds one component', () => {
  it('is that component, and its former URLs lead to it', async () => {
    const { pages, forwards } = await outlined(
      filesOf(['ui/Alert/alert.scss', 'ui/Alert/alert-group.scss', 'ui/badge/style.scss', 'tabs/_tabs.scss']),
    )
    expect(pages).toEqual(['reference/tabs.html', 'ui/alert.html', 'ui/badge.html'])
    expect(forwards).toEqual({
      'tabs/index.html': 'reference/tabs.html',
      'tabs/tabs.html': 'reference/tabs.html',
      'ui/alert/index.html': 'ui/alert.html',
      'ui/alert/alert.html': 'ui/alert.html',
      'ui/alert/alert-group.html': 'ui/alert.html',
      'ui/badge/index.html': 'ui/badge.html',
      'ui/badge/style.html': 'ui/badge.html',
    })
  })

  it('takes parts with names of their own only among other such folders', async () => {
    const header = filesOf(['ui/header/_header.scss', 'ui/header/_navbar.scss', 'ui/header/_menu.scss'])
    const others = filesOf(['ui/a/_a.scss', 'ui/b/_b.scss', 'ui/c/_c.scss'])
    expect((await outlined(header)).pages).toHaveLength(3)
    expect((await outlined({ ...header, ...others })).pages).toContain('ui/header.html')
  })

  it('forwards a fragment that had to be renamed', async () => {
    const { forwards } = await outlined(filesOf(['ui/card/_card.scss', 'ui/card/_card-wide.scss'], '$gap: 1px;'))
    expect(forwards['ui/card/card-wide.html#variable-gap']).toBe('ui/card.html#variable-gap-in-ui-card-card-wide')
    expect(forwards['ui/card/card.html#variable-gap']).toBeUndefined()
  })

  it.each(['ui/card.md', 'ui/card/index.md', 'ui/card/card.md'])('is introduced by %s', async (name) => {
    const { components, guides } = await outlined({ 'ui/card/_card.scss': RULE, [name]: 'Text' })
    expect(components).toMatchObject([{ url: 'ui/card.html', content: name.replace('.md', '') }])
    expect(guides).toEqual([])
  })

  it('stays a section if it has more Markdown than one page can hold', async () => {
    const { pages } = await outlined({ 'ui/card/_card.scss': RULE, 'ui/card/index.md': 'A', 'ui/card/card.md': 'B' })
    expect(pages).toEqual(['ui/card/card.html'])
  })
})

it('makes one page of a deep folder with a file for each function', async () => {
  const { namesOn } = await outlined({
    'core/functions/units/_px.scss': '@function px() { @return 1px }',
    'core/functions/units/_rem.scss': '@function to-rem() { @return 1rem }',
  })
  expect(namesOn('core/functions/units.html')).toEqual(['px', 'to-rem'])
})

it('lists the only page of an inner section in the section above, at the same URL', async () => {
  const outline = await outlined(filesOf(['ui/_tabs.scss', 'ui/extra/_ribbon.scss']))
  expect(titlesOf(outline)).toEqual({ UI: ['Ribbon', 'Tabs'] })
  expect(outline.pages).toContain('ui/extra/ribbon.html')
  expect(outline.forwards).toEqual({ 'ui/extra/index.html': 'ui/index.html' })
})

describe('a prefix that files share', () => {
  it('leaves their titles', async () => {
    const outline = await outlined(filesOf(['_kit-tabs.scss', '_kit-card.scss', '_kit-in-page-links.scss']))
    expect(titlesOf(outline)).toEqual({ Library: ['Card', 'In Page Links', 'Tabs'] })
    expect(outline.pages).toContain('reference/kit-card.html')
  })

  it('makes a section where there are several, which Markdown can introduce', async () => {
    const names = ['base_links', 'base_lists', 'base_forms', 'parts_card', 'parts_tabs', 'parts_lists', 'base']
    const outline = await outlined({ ...filesOf(names.map((name) => `_${name}.scss`)), 'parts.md': 'Text' })
    expect(titlesOf(outline)).toEqual({ Base: ['Base', 'Forms', 'Links', 'Lists'], Parts: ['Card', 'Lists', 'Tabs'] })
    expect(outline.sections[1].content).toBe('parts')
    expect(outline.forwards).toEqual({ 'reference/index.html': 'parts/index.html', 'parts.html': 'parts/index.html' })
  })

  it('stays where it is the name of a component', async () => {
    const outline = await outlined(filesOf(['_table.scss', '_table-row.scss', '_table-cell.scss', '_table-head.scss']))
    expect(titlesOf(outline)).toEqual({ Library: ['Table', 'Table Cell', 'Table Head', 'Table Row'] })
  })
})

it('keeps settings and entry points from among the components', async () => {
  const names = ['alert', 'badge', 'card', 'menu', 'tabs']
  const { analysis } = await siteOf({
    ...Object.fromEntries(names.map((name) => [`src/_${name}.scss`, `.${name} { top: 0 }`])),
    'src/_maps.scss': '$sizes: (s: 1px);',
    'src/_root.scss': ':root, [data-theme="light"] { --ink: black }',
    'src/_banner.scss': '@mixin banner { /*! Kit */ }',
    'src/main.scss': `@import "maps", "root", ${names.map((name) => `"${name}"`).join(', ')};`,
    'src/slim.scss': '@import "banner", "alert";\n@include banner;',
  })
  expect(titlesOf(analysis.outline)).toEqual({
    Components: ['Alert', 'Badge', 'Card', 'Menu', 'Tabs'],
    'Settings and Tools': ['Banner', 'Maps', 'Root'],
  })
  expect(analysis.outline.forwards).toEqual({ 'reference/slim.html': 'reference/index.html' })
})

describe('a group that documents one file with styles', () => {
  const nav = (more = '') => `/// Its width.\n/// @group style-nav\n$width: 1px;\n$bare: 2px;\n${more}\n${RULE}`

  it("takes the rest of the file, and the file's former URL leads to it", async () => {
    const { pages, forwards, fileUrls, namesOn } = await outlined({ 'layout/_nav.scss': nav() })
    expect(pages).toEqual(['layout/style-nav.html'])
    expect(namesOn('layout/style-nav.html')).toEqual(['width', 'bare'])
    expect(fileUrls['layout/_nav.scss']).toBe('layout/style-nav.html')
    expect(forwards).toEqual({ 'layout/nav.html': 'layout/style-nav.html' })
  })

  it('is still ordered by the name of the file', async () => {
    const { pages } = await outlined({ 'layout/_nav.scss': nav(), 'layout/_bar.scss': RULE }, { order: ['nav'] })
    expect(pages).toEqual(['layout/style-nav.html', 'layout/bar.html'])
  })

  it('is not a KSS block of prose', async () => {
    const { pages } = await outlined({
      'layout/_nav.scss': `${RULE}\n\n// Intro\n//\n// Some words.\n//\n// Styleguide intro\n`,
    })
    expect(pages).toContain('layout/nav.html')
  })

  it.each([
    ['has documented members outside the group', { 'layout/_nav.scss': nav('/// Its own.\n$own: 1;') }],
    ['has a second group', { 'layout/_nav.scss': nav('/// More.\n/// @group other\n$other: 1;') }],
    [
      'would take a fragment of the group',
      { 'layout/_nav.scss': `$width: 0;\n${RULE}`, 'layout/_nav--small.scss': nav() },
    ],
    ['shares the group', { 'layout/_nav.scss': nav(), 'layout/_bar.scss': nav() }],
    ['has Markdown, as the group has', { 'layout/_nav.scss': nav(), 'layout/nav.md': 'A', 'layout/style-nav.md': 'B' }],
  ])('leaves the file its page if it %s', async (_, files) => {
    expect((await outlined(files)).pages).toEqual(expect.arrayContaining(['layout/nav.html', 'layout/style-nav.html']))
  })
})

it('calls folders that each hold a file of one name after the folder, and lists them as components', async () => {
  const names = ['alert', 'badge', 'card', 'dialog', 'hero', 'menu', 'tabs']
  const { analysis } = await siteOf({
    ...Object.fromEntries(names.map((name) => [`src/${name}/_base.scss`, `.${name} { top: 0 }`])),
    'src/main.scss': `@import ${names.map((name) => `"${name}/base"`).join(', ')};`,
  })
  expect(titlesOf(analysis.outline)).toEqual({
    Components: ['Alert', 'Badge', 'Card', 'Dialog', 'Hero', 'Menu', 'Tabs'],
  })
})
