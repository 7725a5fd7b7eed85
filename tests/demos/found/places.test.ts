import { symlinkSync } from 'node:fs'
import { expect, test } from 'vitest'
import { fence, project } from '../../helpers/project.ts'
import { found, tag } from './library.ts'

const named = (...files) =>
  Object.fromEntries(files.map((file) => [file, file.endsWith('.md') ? fence('html', tag(file)) : tag(file)]))

const USUAL = [
  'README.md',
  'docs/a.md',
  'docs/pages/b.md',
  'examples/kept.local.html',
  'src/parts/a.html',
  'src/parts/variants/a.html',
  'test/visual/a.html',
  'website/content/docs/a.md',
]
const NEVER = [
  '.drafts/a.html',
  'CHANGELOG.md',
  'app/docs/a.html',
  'app/views/a.html',
  'content/a.md',
  'docs/.a.html',
  'docs/CHANGELOG.md',
  'docs/built/a.html',
  'docs/generated/a.html',
  'docs/node_modules/a/a.html',
  'examples/a.local.html',
  'examples/other/a.html',
  'index.html',
  'packages/other/docs/a.md',
  'src/pages/a.html',
  'templates/a.html',
]
const FILES = {
  ...named(...USUAL, ...NEVER),
  '.gitignore': '*.local.html\n/docs/generated/\n',
  'examples/.gitignore': '!kept.local.html\n',
  'docs/package.json': '{}',
  'docs/built/.sassfolio-manifest.json': '{}',
  'examples/other/package.json': '{}',
  'packages/other/package.json': '{}',
}

async function foundWith(from) {
  const { textsOn } = await found(FILES, (folder) => {
    symlinkSync(project(named('outside.html')), `${folder}/examples/link`)
    const resolve = (place) => place.replace(/^!?/, (mark) => `${mark}${folder}/`)
    return { content: `${folder}/content`, demos: { from: Array.isArray(from) ? from.map(resolve) : from } }
  })
  return textsOn('tag').sort()
}

test('looks in the usual places and nowhere else', async () => {
  expect(await foundWith(undefined)).toEqual(USUAL)
})

test('`demos.from` replaces them, and reaches what it names', async () => {
  expect(await foundWith(['app/views', '.drafts', 'CHANGELOG.md', 'docs/generated', 'examples/*.html'])).toEqual([
    '.drafts/a.html',
    'CHANGELOG.md',
    'app/views/a.html',
    'docs/generated/a.html',
    'examples/kept.local.html',
  ])
})

test('`demos.from` can leave out some of the usual places, or all', async () => {
  expect(await foundWith(['!docs', '!**/*.html'])).toEqual(['README.md', 'website/content/docs/a.md'])
  expect(await foundWith(false)).toEqual([])
})

test('an installed package is searched, though Git ignores it, and the project around it is not', async () => {
  const files = {
    ...named('node_modules/lib/docs/a.md', 'docs/a.md'),
    '.git/HEAD': '',
    '.gitignore': 'node_modules\n',
    'node_modules/lib/package.json': '{}',
    'node_modules/lib/scss/tag.scss': '.tag { color: red }',
  }
  const { textsOn } = await found(files, (folder) => ({ src: [`${folder}/node_modules/lib/scss`] }))
  expect(textsOn('tag')).toEqual(['node_modules/lib/docs/a.md'])
})
