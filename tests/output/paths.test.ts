import { win32 } from 'node:path'
import { expect, test } from 'vitest'
import { isSitePath } from '../../src/output/paths.ts'
import { contains } from '../../src/support/paths.ts'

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
