import { symlinkSync } from 'node:fs'
import path from 'node:path'
import { expect, test } from 'vitest'
import { checkOutputFolder } from '../../src/output/index.ts'
import { optionsFor, project } from '../helpers/project.ts'

const folder = project({ 'lib/scss/a.scss': '', 'docs/content/a.md': '', 'notes.txt': '' })
symlinkSync(path.join(folder, 'lib'), path.join(folder, 'link'))

function check(out, src = 'lib/scss') {
  const at = (name) => path.join(folder, name)
  return () => checkOutputFolder(optionsFor(folder, { out: at(out), src: [at(src)], content: at('docs/content') }))
}

test.each([
  ['.', "is the project's root"],
  ['..', "contains the project's root"],
  ['lib/scss', 'is the source'],
  ['lib', 'contains the source'],
  ['link', 'contains the source'],
  ['docs', 'contains the content folder'],
  ['docs/content/site', 'is in the content folder'],
  ['notes.txt', 'is a file'],
])('refuses %s, which %s', (out, fault) => {
  expect(check(out)).toThrow(expect.objectContaining({ status: 2, message: expect.stringContaining(fault) }))
})

test('refuses the folder that a glob searches', () => {
  expect(check('lib', 'lib/**/*.scss')).toThrow('contains the source')
})

test.each(['site', 'li', '..site', 'lib/scss/site', '../elsewhere/site'])('takes %s', (out) => {
  expect(check(out)).not.toThrow()
})
