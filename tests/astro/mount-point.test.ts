import { expect, test } from 'vitest'
import { mountPointOf } from '../../src/astro/mount-point.ts'

test.each([
  ['/', undefined, 'sass', '/sass/'],
  ['/', '/', '', '/'],
  ['/ui', '', '', '/ui/'],
  ['/ui/', 'docs/styles/', 'docs/styles', '/ui/docs/styles/'],
  ['/caf%C3%A9', '/sass', 'sass', '/café/sass/'],
])('the base %s and the prefix %s', (base, prefix, folder, root) => {
  expect(mountPointOf(base, prefix)).toEqual({ folder, root })
})

test.each(['../up', 'https://example.com/sass', 'a\\b', '/sass#top', 7])('%j is no prefix', (prefix) => {
  expect(() => mountPointOf('/', prefix)).toThrow('`prefix` must be a path')
})
