import { expect, it } from 'vitest'
import { outlined } from './outlined.ts'

const sass = { 'blocks/_notices.scss': '$a: 1;', 'blocks/_tabs.scss': '$b: 1;', '_tag.scss': '$c: 1;' }
const front = (...lines) => `---\n${lines.join('\n')}\n---\nText.`

it('joins Markdown to the home page, a section or a component', async () => {
  const { homeContent, sections, guides } = await outlined({
    ...sass,
    'index.md': 'Hello.',
    'tag.md': 'Text.',
    'blocks/index.md': front('title: Building blocks'),
    'blocks/Notices.md': front('title: Alerts'),
    'elsewhere.md': front('component: tabs'),
  })
  expect(homeContent).toBe('index')
  expect(guides).toEqual([])
  expect(sections).toMatchObject([
    { components: [{ url: 'reference/tag.html', content: 'tag' }] },
    {
      title: 'Building blocks',
      content: 'blocks/index',
      components: [
        { title: 'Alerts', url: 'blocks/notices.html', content: 'blocks/Notices' },
        { title: 'Tabs', content: 'elsewhere' },
      ],
    },
  ])
})

it('lists an upcoming component in its section, without a page', async () => {
  const { sections, guides } = await outlined({
    ...sass,
    'blocks/date-picker.md': front('status: upcoming', 'description: Soon.'),
  })
  expect(sections[1].upcoming).toEqual([{ title: 'Date Picker', description: 'Soon.' }])
  expect([sections[1].components.length, guides.length]).toEqual([2, 0])
})

it('makes a guide of any other Markdown, at its own path', async () => {
  const { guides } = await outlined({
    ...sass,
    'downloads.md': 'Text.',
    'how-to/10-ship.md': '# Shipping `it`',
    'how-to/2-theme.md': 'Text.',
    'start.md': front('order: 1', 'title: Begin'),
    'blocks/tabs/history.md': 'Text.',
  })
  expect(guides.map(({ title, url }) => [title, url])).toEqual([
    ['Begin', 'start.html'],
    ['History', 'blocks/tabs-history.html'],
    ['Downloads', 'downloads-docs.html'],
    ['Theme', 'how-to/theme.html'],
    ['Shipping it', 'how-to/ship.html'],
  ])
})

it('orders by the option, then by front matter, then by title', async () => {
  const { pages } = await outlined(
    {
      ...sass,
      'blocks/_chips.scss': '$d: 1;',
      'blocks/_avatar.scss': '$e: 1;',
      'blocks/notices.md': front('order: 1'),
    },
    { order: ['Blocks', 'blocks/tabs'] },
  )
  expect(pages).toEqual([
    ...['tabs', 'notices', 'avatar', 'chips'].map((name) => `blocks/${name}.html`),
    'reference/tag.html',
  ])
})

it('orders sections by the numbers of their folders', async () => {
  const { pages } = await outlined({ '2-tools/_a.scss': '$a: 1;', '10-blocks/_a.scss': '$b: 1;' })
  expect(pages).toEqual(['tools/a.html', 'blocks/a.html'])
})
