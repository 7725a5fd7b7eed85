import { win32 } from 'node:path'
import { expect, test } from 'vitest'
import { contains, storedPath } from '../../src/support/paths.ts'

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

test.each([
  ['C:\\work', 'C:\\work\\scss\\forms\\_input.scss', 'scss/forms/_input.scss'],
  ['c:\\Work\\scss', 'C:/work/content/tag.md', '../content/tag.md'],
])('on Windows, the way from %s to %s is stored as %s', (from, to, stored) => {
  expect(storedPath(from, to, win32)).toBe(stored)
})
