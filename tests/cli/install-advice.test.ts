import path from 'node:path'
import { expect, test } from 'vitest'
import { installAdvice } from '../../src/cli/init/install-advice.ts'
import { project } from '../helpers/project.ts'

test.each([
  ['git+ssh://git@example.test/kit/sassfolio.git#1a2b', 'git+ssh://git@example.test/kit/sassfolio.git#1a2b`'],
  ['git+https://me:secret@example.test/sassfolio.git', 'git+https://example.test/sassfolio.git`'],
  ['file:../sassfolio-0.1.0.tgz', 'git+URL`'],
  [undefined, 'git+URL`'],
])('a copy from %s is not said to be on a registry', (resolved, source) => {
  const lockfile = JSON.stringify({ packages: { 'node_modules/sassfolio': { resolved } } })
  const folder = project({ 'node_modules/.package-lock.json': lockfile })
  expect(installAdvice(path.join(folder, 'node_modules/sassfolio/dist/cli.js'))).toContain(`--save-dev ${source}`)
})
