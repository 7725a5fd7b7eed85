import { expect, test } from 'vitest'
import { bumpFor, checkVersion } from '../../src/diff/bump.ts'

test.each([
  ['none', []],
  ['patch', [{ impact: 'visible', change: 'changed' }]],
  ['patch', [{ impact: 'compatible', change: 'removed' }]],
  ['minor', [{ impact: 'compatible', change: 'added' }]],
  ['minor', [{ impact: 'compatible', change: 'deprecated' }]],
  ['major', [{ impact: 'compatible' }, { impact: 'breaking' }]],
])('%s for %j', (bump, changes) => {
  expect(bumpFor(changes)).toBe(bump)
})

test.each([
  ['1.2.3', '1.2.3', 'none', true],
  ['1.2.3', '1.2.2', 'none', false],
  ['1.2.3', '1.2.3', 'patch', false],
  ['1.2.3', '1.2.4', 'patch', true],
  ['1.2.3', '1.2.4', 'minor', false],
  ['1.2.3', '1.3.0', 'minor', true],
  ['1.2.3', '1.10.0', 'major', false],
  ['1.2.3', '2.0.0', 'major', true],
  ['1.2.3', '2.0.0-beta.1', 'major', true],
  ['2.0.0-beta.1', '2.0.0-beta.2', 'major', true],
  ['2.0.0-beta.1', '2.0.0', 'major', true],
  ['2.0.0-beta.1', '2.0.0-beta.1', 'major', false],
  ['0.3.1', '0.3.2', 'minor', true],
  ['0.3.1', '0.3.2', 'major', false],
  ['0.3.1', '0.4.0', 'major', true],
  ['0.0.3', '0.0.4', 'major', true],
])('from %s to %s for a %s bump: %s', (from, to, bump, passes) => {
  expect(checkVersion(from, to, bump).passes).toBe(passes)
})

test('what is no version number cannot be checked', () => {
  expect(checkVersion('1.2', '2.0.0', 'major')).toBeUndefined()
})
