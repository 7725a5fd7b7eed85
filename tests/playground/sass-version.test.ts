import { expect, test } from 'vitest'
import { chooseSass } from '../../src/compiler/choose.ts'
import { editorSassNote } from '../../src/playground/sass-version.ts'
import { optionsFor, project } from '../helpers/project.ts'

test("says when the editor's Sass is another release", () => {
  const { name, version } = chooseSass(optionsFor(project()))
  expect(editorSassNote(`${name} ${version}`)).toEqual([])
  expect(editorSassNote('sass 2.1.0')).toMatchObject([
    { severity: 'info', message: expect.stringContaining('sass 2.1.0') },
  ])
})
