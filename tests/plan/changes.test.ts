import { readFileSync, rmSync } from 'node:fs'
import path from 'node:path'
import { expect, test } from 'vitest'
import { analyze } from '../../src/pipeline/analyze.ts'
import { changesOf } from '../../src/pipeline/changes.ts'
import { createMemoryCache } from '../../src/pipeline/memory-cache.ts'
import { buildSite } from '../helpers/cli.ts'
import { siteLinks } from '../helpers/links.ts'
import { gitIn, optionsFor, project, writeFiles } from '../helpers/project.ts'
import { siteOf } from '../helpers/site.ts'

const files = {
  'old/_card.scss': `$ink: #111; $link: $ink; $same: 1px; $sizes: (s: 1px); $text: "a";
    /// @access private
    $secret: 1;
    @mixin pad($x) { padding: $x; } @mixin hover { a: b; } .card { --edge: red; }`,
  'src/_card.scss': `$ink: #222; $link: $ink; $same: 1px; $sizes: (s: 1px, m: 2px); $text: "<img src=x>";
    @mixin pad($x, $y) { padding: $x $y; } @mixin glow { color: gold; } .card { --edge: blue; }`,
}
const since = (folder) => ({ changes: path.join(folder, 'old') })

test('the Changes page has swatches before and after, and members are marked on their own page', async () => {
  const { view, text, library } = await siteOf(files, since)
  const { lead, body } = await view('changes.html')
  expect(lead).toBe('What has changed since old.')
  const [breaking, visible, compatible] = body.sections
  expect(breaking.groups[0].names.links).toEqual([{ text: 'hover' }])
  expect(visible.groups[0].changes[0]).toMatchObject({
    before: { value: '#111' },
    after: { value: '#222' },
    followerCount: 1,
  })
  expect(compatible.groups.flatMap(({ names }) => names.links.map((link) => link.text))).toEqual([
    "$sizes('m')",
    'glow',
  ])

  const html = await text('changes.html')
  expect(html).toContain('style="--value:#111"')
  expect(html).not.toMatch(/<img src=x>|secret/)
  expect(await text('changes.md')).toContain('changes from `#111` to `#222`.')

  const [url] = library.items[0].url.split('#')
  const page = (await view(url)).body
  const named = [...page.variables, ...page.properties].flatMap(({ rows }) => rows).concat(page.members[0].members)
  expect(Object.fromEntries(named.flatMap(({ name, mark }) => (mark ? [[name, mark.status]] : [])))).toEqual({
    $ink: 'changed',
    $link: 'changed',
    $sizes: 'changed',
    "$sizes('m')": 'new',
    $text: 'changed',
    '--edge': 'changed',
    pad: 'changed',
    glow: 'new',
  })
  expect((await text(url)).match(/data-change=/g)).toHaveLength(8)
})

test('a guide keeps its address', async () => {
  const { site } = await siteOf({ ...files, 'content/changes.md': '# Our changelog' }, since)
  expect(site.pages.filter(({ url }) => url.startsWith('changes'))).toMatchObject([
    { url: 'changes.html', title: 'Our changelog' },
    { url: 'changes-since.html', title: 'Changes' },
  ])
})

test('build --since follows a ref that moves, though no file changes', async () => {
  const cwd = project({ 'scss/_card.scss': '$ink: #111;', 'content/index.md': '[News](changes.html)' })
  const git = gitIn(cwd)
  git('init', '-q')
  git('add', '.')
  git('commit', '-qm', 'First')
  writeFiles(cwd, { 'scss/_card.scss': '$ink: #222;' })
  const build = () => buildSite(['scss', '--since', 'HEAD', '--strict'], cwd)

  const site = await build()
  const page = () => readFileSync(path.join(site, 'changes.md'), 'utf8')
  expect(page()).toContain('`#111` to `#222`')
  expect(siteLinks(site).broken()).toEqual([])
  git('commit', '-qam', 'Second')
  await build()
  expect(page()).toContain('Nothing has changed since HEAD.')
})

test('a version that does not compile is read once while the config stays the same', async () => {
  const cwd = project({ 'src/_card.scss': '$ink: #111; @error "No";', 'src/main.scss': '@use "card";' })
  const git = gitIn(cwd)
  git('init', '-q')
  git('add', '.')
  git('commit', '-qm', 'First')
  writeFiles(cwd, { 'src/_card.scss': '$ink: #222;' })
  const options = optionsFor(cwd, { changes: 'HEAD' })
  const analysis = await analyze(options)
  const cache = createMemoryCache()
  const diff = await changesOf(analysis, options, cache)
  expect(diff.diagnostics).not.toEqual([])

  // Without its files, the commit can be named but no longer read.
  const blob = String(git('rev-parse', 'HEAD:src/_card.scss')).trim()
  rmSync(path.join(cwd, '.git/objects', blob.slice(0, 2), blob.slice(2)))
  expect(await changesOf(analysis, options, cache)).toEqual(diff)
})
