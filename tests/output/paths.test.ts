import { win32 } from 'node:path'
import { expect, test } from 'vitest'
import { contains, isSitePath } from '../../src/output/paths.ts'

test.each([
  ['C:\\work', 'C:\\work\\scss', true],
  ['c:\\WORK\\', 'C:/work', true],
  ['C:\\work', 'C:\\work\\..scss', true],
  ['C:\\work', 'C:\\workshop', false],
  ['C:\\work\\site', 'C:\\work', false],
  ['C:\\work', 'D:\\work\\scss', false],
  ['\\\\server\\share', '\\\\server\\share\\scss', true],
  ['\\\\server\\share', '\\\\other\\share\\scss', false],
])('on Windows, %s contains %s: %s', (outer, inner, expected) => {
  expect(contains(outer, inner, win32)).toBe(expected)
})

test.each(['index.html', '.nojekyll', 'größe/按钮 100%.html', 'a/..b.css'])('%s is a path of a site', (sitePath) => {
  expect(isSitePath(sitePath)).toBe(true)
  expect(contains('C:\\site', win32.resolve('C:\\site', sitePath), win32)).toBe(true)
})

test.each([
  '',
  '/a',
  'a//b',
  '../a',
  'a/./b',
  '.. /a',
  'a\\..\\..\\b',
  'D:a',
  'a.html:stream',
  '.GIT./HEAD',
  '.sassfolio-manifest.json',
])('%j is not', (sitePath) => expect(isSitePath(sitePath)).toBe(false))
