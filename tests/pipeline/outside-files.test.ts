import path from 'node:path'
import { expect, test } from 'vitest'
import { buildSite } from '../../src/pipeline/build.ts'
import { optionsFor, project } from '../helpers/project.ts'

test("a file from outside the project is named, but not the repository's lists of ignored files", async () => {
  const repository = project({
    '.git/info/exclude': 'notes',
    '.gitignore': 'site',
    'common/_ink.scss': '$ink: red;',
    'kit/package.json': '{ "name": "kit" }',
    'kit/src/_tag.scss': '@use "../../common/ink"; .tag { color: ink.$ink }',
  })
  const { summary } = await buildSite(optionsFor(path.join(repository, 'kit')))
  const notes = summary.diagnostics.filter(({ code }) => code === 'outside-file')
  expect(notes.map(({ file }) => file)).toEqual(['../../common/_ink.scss'])
})
