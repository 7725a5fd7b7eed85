import path from 'node:path'
import { expect, test } from 'vitest'
import { isTemporary } from '../../src/pipeline/inputs.ts'
import { fixedPart } from '../../src/pipeline/source-trees.ts'
import { project } from '../helpers/project.ts'

test.each([
  ['change.log.md', false],
  ['_color.temp.scss', false],
  ['_color.scss.tmp.1234', true],
  ['.#_color.scss', true],
])("whether %s is an editor's leftover: %s", (name, expected) => {
  expect(isTemporary(name, false)).toBe(expected)
})

test('brackets in the name of a folder that exists are no glob', () => {
  const kit = path.join(project({ 'kit (1)/src/a.scss': '' }), 'kit (1)')
  expect(fixedPart(path.join(kit, 'missing'))).toBe(path.join(kit, 'missing'))
  expect(fixedPart(path.join(kit, 'src/**/*.scss'))).toBe(path.join(kit, 'src'))
})
