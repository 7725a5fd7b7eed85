import { existsSync, readdirSync, readFileSync, statSync, symlinkSync, unlinkSync, utimesSync } from 'node:fs'
import { createRequire } from 'node:module'
import path from 'node:path'
import { describe, expect, test } from 'vitest'
import { writeSite } from '../../src/output/index.ts'
import { optionsFor, project, snapshot, writeFiles } from '../helpers/project.ts'
import { MANIFEST, pages, write } from './site.ts'

const rejection = (code, text) => ({ diagnostic: { code }, message: expect.stringContaining(text) })

describe('a rebuild', () => {
  test('removes our stale pages and their folders, and nothing else', async () => {
    const theirs = { CNAME: 'docs.example', '.git/HEAD': 'ref', 'old/notes.txt': 'mine' }
    const folder = project()
    writeFiles(path.join(folder, 'site'), theirs)
    await write(folder, { 'index.html': '1', 'old/a.html': 'a', 'gone/deep/b.html': 'b' })

    const result = await write(folder, { 'index.html': '2' })

    expect(result).toEqual({
      written: ['index.html'],
      removed: ['gone/deep/b.html', 'old/a.html'],
      kept: [],
      unchanged: 1,
    })
    expect(pages(folder)).toEqual({ ...theirs, 'index.html': '2' })
    expect(existsSync(path.join(folder, 'site/gone'))).toBe(false)
  })

  test('does not rewrite an unchanged file, nor the manifest', async () => {
    const folder = project()
    await write(folder, { 'a.html': 'a' })
    const files = ['a.html', MANIFEST].map((name) => path.join(folder, 'site', name))
    for (const file of files) utimesSync(file, 1, 1)

    expect((await write(folder, { 'a.html': 'a' })).written).toEqual([])
    expect(files.map((file) => statSync(file).mtimeMs)).toEqual([1000, 1000])
  })

  test('restores a page that was damaged or deleted', async () => {
    const folder = project()
    const site = { 'a.html': 'a', 'b.html': 'b' }
    await write(folder, site)
    writeFiles(folder, { 'site/a.html': 'x' })
    unlinkSync(path.join(folder, 'site/b.html'))

    await write(folder, site)
    expect(pages(folder)).toEqual(site)
  })

  test('keeps a stale page that the user has made their own, and stops listing it', async () => {
    const folder = project()
    await write(folder, { 'old.html': 'ours' })
    writeFiles(folder, { 'site/old.html': 'a redirect' })

    expect((await write(folder, {})).kept).toEqual(['old.html'])
    await expect(write(folder, { 'old.html': 'ours' })).rejects.toMatchObject(rejection('foreign-file', 'old.html'))
  })

  test('follows a change of case in a name', async () => {
    const folder = project()
    await write(folder, { 'Fonts/A.woff': 'a' })
    await write(folder, { 'fonts/a.woff': 'a' })
    expect(pages(folder)).toEqual({ 'fonts/a.woff': 'a' })
  })

  test('gives the same bytes as a first build, whatever the order of the files', async () => {
    const [first, second] = [project(), project()]
    await write(first, { 'b.html': 'b', 'a.html': 'a' })
    await write(second, { 'c.html': 'c', 'a.html': 'old' })
    await write(second, { 'a.html': 'a', 'b.html': 'b' })

    expect(snapshot(second)).toEqual(snapshot(first))
    expect(JSON.parse(snapshot(first)[`site/${MANIFEST}`])).toMatchObject({
      version: 1,
      files: [{ path: '.nojekyll' }, { path: 'a.html' }, { path: 'b.html' }],
    })
  })
})

describe('a file that we did not write', () => {
  test('is named, and nothing is written', async () => {
    const folder = project({ 'site/404.html': 'mine' })
    await expect(write(folder, { 'index.html': 'i', '404.html': 'ours' })).rejects.toMatchObject(
      rejection('foreign-file', '404.html'),
    )
    expect(readdirSync(path.join(folder, 'site'))).toEqual(['404.html'])
  })

  test('is replaced under force, and is ours from then on', async () => {
    const folder = project({ 'site/404.html': 'mine', 'site/CNAME': 'c' })
    await write(folder, { '404.html': 'ours' }, { force: true })
    await write(folder, { '404.html': 'newer' })
    expect(pages(folder)).toEqual({ '404.html': 'newer', CNAME: 'c' })
  })

  test('stays theirs when it already has the right content', async () => {
    const folder = project({ 'site/logo.svg': 'same' })
    await write(folder, { 'logo.svg': 'same' })
    await write(folder, {})
    expect(pages(folder)).toEqual({ 'logo.svg': 'same' })
  })

  test('may be a .nojekyll with any content', async () => {
    const folder = project({ 'site/.nojekyll': '\n' })
    await write(folder, {}, { force: true })
    expect(snapshot(folder)['site/.nojekyll']).toBe('\n')
  })

  test('gets a message of its own when SassDoc wrote it', async () => {
    const folder = project({ 'src/a.scss': '/// A gap.\n$gap: 1px;' })
    await createRequire(import.meta.url)('sassdoc')(path.join(folder, 'src'), {
      dest: path.join(folder, 'site'),
      package: {},
    })

    await expect(write(folder, { 'index.html': 'ours' })).rejects.toMatchObject(rejection('sassdoc-output', '--force'))
    await write(folder, { 'index.html': 'ours' }, { force: true })
    expect(Object.keys(pages(folder))).toEqual(expect.arrayContaining(['index.html', 'assets/css/main.css']))
  })

  test('is never a folder that force would remove', async () => {
    const folder = project({ 'site/a.html/mine.txt': 'mine' })
    await expect(write(folder, { 'a.html': 'a' }, { force: true })).rejects.toMatchObject(
      rejection('path-in-the-way', 'a.html'),
    )
  })
})

describe('links', () => {
  test('a linked folder is not written through, even under force', async () => {
    const folder = project({ 'site/CNAME': 'c', 'elsewhere/a.css': 'mine' })
    symlinkSync(path.join(folder, 'elsewhere'), path.join(folder, 'site/assets'))
    await expect(write(folder, { 'assets/a.css': 'a' }, { force: true })).rejects.toMatchObject(
      rejection('path-in-the-way', 'assets'),
    )
    expect(snapshot(path.join(folder, 'elsewhere'))).toEqual({ 'a.css': 'mine' })
  })

  test('a link in the place of our page is foreign, and force replaces the link, not its target', async () => {
    const folder = project({ 'mine.txt': 'mine' })
    await write(folder, { 'a.html': 'a' })
    unlinkSync(path.join(folder, 'site/a.html'))
    symlinkSync(path.join(folder, 'mine.txt'), path.join(folder, 'site/a.html'))

    await expect(write(folder, { 'a.html': 'b' })).rejects.toMatchObject(rejection('foreign-file', 'a.html'))
    await write(folder, { 'a.html': 'b' }, { force: true })
    expect(pages(folder)).toEqual({ 'a.html': 'b' })
    expect(readFileSync(path.join(folder, 'mine.txt'), 'utf8')).toBe('mine')
  })

  test('the output folder itself may be a link', async () => {
    const folder = project({ 'www/CNAME': 'c' })
    symlinkSync(path.join(folder, 'www'), path.join(folder, 'site'))
    await write(folder, { 'a.html': 'a' })
    expect(snapshot(path.join(folder, 'www'))['a.html']).toBe('a')
  })
})

describe('a site that cannot be written', () => {
  test.each([
    ['unsafe-path', { '../outside.html': '' }],
    ['unsafe-path', { '.git/config': '' }],
    ['path-clash', { 'A.html': '', 'a.html': '' }],
    ['path-clash', { 'Forms/a.html': '', 'forms/b.html': '' }],
    ['path-clash', { 'caf\u00e9.html': '', 'cafe\u0301.html': '' }],
  ])('is refused with %s before the disk is touched: %j', async (code, files) => {
    const folder = project()
    await expect(write(folder, files)).rejects.toMatchObject({ diagnostic: { code } })
    expect(readdirSync(folder)).toEqual([])
  })

  test('has two different files at one path', async () => {
    const files = ['a', 'b'].map((text) => ({ path: 'a.html', content: () => text }))
    await expect(writeSite(files, optionsFor(project()))).rejects.toMatchObject(rejection('path-clash', 'a.html'))
  })

  test('leaves the last site whole when a page fails to render', async () => {
    const folder = project()
    await write(folder, { 'a.html': 'a', 'b.html': 'b' })
    const before = snapshot(folder)
    const files = [
      { path: 'a.html', content: () => 'new' },
      { path: 'b.html', content: () => Promise.reject(new Error('no page')) },
    ]
    await expect(writeSite(files, optionsFor(folder))).rejects.toThrow('no page')
    expect(snapshot(folder)).toEqual(before)
  })

  test.each([
    ['{"version": 1, "fi', 'damaged'],
    ['null', 'damaged'],
    ['{"version": 2, "files": []}', 'newer version'],
  ])('has the manifest %s, until force starts a new one', async (manifest, cause) => {
    const folder = project({ [`site/${MANIFEST}`]: manifest })
    await expect(write(folder, { 'a.html': 'a' })).rejects.toMatchObject(rejection('unusable-manifest', cause))
    await write(folder, { 'a.html': 'a' }, { force: true })
    expect((await write(folder, {})).removed).toEqual(['a.html'])
  })
})
