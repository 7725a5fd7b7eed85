import { expect, test } from 'vitest'
import { previewOf } from '../../src/support/preview.ts'

test.each([
  ['tone', 'teal', 'color', { kind: 'color', value: 'teal' }],
  ['tone', '#06c', undefined, { kind: 'color', value: '#06c' }],
  ['border', '1px solid rgba(0, 0, 0, 0.15)', 'list', { kind: 'color', value: 'rgba(0, 0, 0, 0.15)' }],
  ['box-shadow', '0 1px 3px #0003', 'list', { kind: 'shadow', value: '0 1px 3px #0003' }],
  ['stack', '"Segoe UI", sans-serif', 'list', { kind: 'font', value: '"Segoe UI", sans-serif' }],
  ['border-radius', '4px', 'number', { kind: 'radius', value: '4px' }],
  ['gap', '1.5rem', 'number', { kind: 'length', value: '1.5rem' }],
])('previews %s: %s', (name, value, type, preview) => {
  expect(previewOf(name, value, type)).toEqual(preview)
})

test.each([
  ['weight', '700', 'number'],
  ['shadow', '0 0 1px red; background: url(a.png)', 'list'],
  ['font', 'url(a.png), serif', 'list'],
  ['font', '"a\\"; b", serif', 'list'],
  ['tone', 'red} body{display:none', 'color'],
])('has no preview for %s: %s', (name, value, type) => {
  expect(previewOf(name, value, type)).toBeUndefined()
})
