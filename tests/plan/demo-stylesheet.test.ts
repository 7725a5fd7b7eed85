import { symlinkSync } from 'node:fs'
import path from 'node:path'
import { expect, it } from 'vitest'
import { demoStylesheet } from '../../src/plan/demo-stylesheet.ts'
import { read } from '../../src/read/index.ts'
import { noCache } from '../../src/support/no-cache.ts'
import { optionsFor, project } from '../helpers/project.ts'

/** Prepares `css` as if `src/parts/_a.scss` of the package in `home` had written it. */
async function prepared(css, files, { home = 'lib', before = (_folder) => {} } = {}) {
  const own = { 'package.json': '{ "name": "lib" }', 'src/main.scss': '', 'src/parts/_a.scss': '', ...files }
  const folder = project(Object.fromEntries(Object.entries(own).map(([name, text]) => [`${home}/${name}`, text])))
  const base = path.join(folder, home)
  before(base)
  const options = { ...optionsFor(base), projectRoot: home === 'lib' ? base : folder }
  const urls = [...css.matchAll(/url\("?([^")]+)/g)].map(([, url]) => ({ url, file: 'parts/_a.scss' }))
  const stylesheet = { css, urls, program: '', sourceMap: '', loaded: [path.join(base, 'src/main.scss')] }
  const result = demoStylesheet(stylesheet, await read(options, noCache), options)
  return {
    ...result,
    css: result.stylesheet.content(),
    published: result.assets.map((asset) => String(asset.content())),
  }
}

it.each([
  ['beside the file that writes it', 'dot.png', 'src/parts/dot.png'],
  ['beside the entry point', 'img/dot.png?v=2', 'src/img/dot.png'],
  ["beside the package's built CSS", '../img/dot.png', 'dist/img/dot.png'],
  ["at a site's root", '/assets/dot.png', 'public/assets/dot.png'],
  ['under an encoded name', 'big%20dot.png', 'src/parts/big dot.png'],
])('publishes an image that lies %s', async (_, url, file) => {
  const { css, assets, published, diagnostics, inputs } = await prepared(`a { background: url("${url}") }`, {
    [file]: 'pixels',
  })
  expect(published).toEqual(['pixels'])
  expect(assets[0].path).toMatch(/^assets\/[a-z-]+\.[\da-f]{10}\.png$/)
  expect(css).toBe(`a { background: url("${path.posix.basename(assets[0].path)}") }`)
  expect([diagnostics.length, inputs.length]).toEqual([0, 1])
})

it('inlines the best format of a font, and does not miss the others', async () => {
  const { urlMap, assets, diagnostics } = await prepared(
    '@font-face { src: url(f.eot?#ie), url(f.woff2), url(f.woff) }',
    {
      'src/f.woff2': 'two',
      'src/f.woff': 'one',
    },
  )
  expect(urlMap).toEqual({ 'f.eot?#ie': 'data:,', 'f.woff2': 'data:font/woff2;base64,dHdv', 'f.woff': 'data:,' })
  expect([assets, diagnostics]).toEqual([[], []])
})

it('inlines masks and any SVG with a script, and keeps a fragment', async () => {
  const { urlMap, published } = await prepared('a { mask: url(m.svg); background: url(s.svg), url(p.svg#dot) }', {
    'src/m.svg': '<svg id="m"/>',
    'src/s.svg': '<svg onload="go()"/>',
    'src/p.svg': '<svg/>',
  })
  expect(published).toEqual(['<svg/>'])
  expect(Object.values(urlMap).join(' ')).toMatch(/^(data:image\/svg\+xml;base64,\S+ ){2}p\.\w+\.svg#dot$/)
})

it('neutralises what is missing or elsewhere, and says so once', async () => {
  const { css, diagnostics } = await prepared(
    '@import "https://a.test/a.css";a { b: url(//a.test/x.png), url(gone.png) }',
    {},
  )
  expect(css).toBe('a { b: url("data:,"), url("data:,") }')
  expect(diagnostics).toMatchObject([{ severity: 'info', message: expect.stringContaining('gone.png') }])
})

it.each([
  ['a file that is no image or font', '../../notes.txt'],
  ['an image outside the package', '../../../outside.png'],
  ['an image in a hidden folder', '../../.private/photo.png'],
  ['a link to an image outside the package', 'out.png'],
  ['a link to a file that is no image', 'notes.png'],
])('never publishes %s', async (_, url) => {
  const before = (base) => {
    symlinkSync(path.join(base, '../outside.png'), path.join(base, 'src/parts/out.png'))
    symlinkSync(path.join(base, 'notes.txt'), path.join(base, 'src/parts/notes.png'))
  }
  const files = { 'notes.txt': 'x', '../outside.png': 'x', '.private/photo.png': 'x' }
  const { urlMap, inputs } = await prepared(`a { b: url(${url}) }`, files, { before })
  expect([urlMap, inputs]).toEqual([{ [url]: 'data:,' }, []])
})

it("gives an installed library none of the project's images", async () => {
  const { published } = await prepared(
    'a { b: url(/photo.png), url(own.png) }',
    { '../../photo.png': 'theirs', 'own.png': 'own' },
    {
      home: 'node_modules/lib',
    },
  )
  expect(published).toEqual(['own'])
})
