import { availableParallelism, tmpdir } from 'node:os'
import path from 'node:path'
import { viteConfig } from './scripts/vite-config.mjs'
import { PATIENCE_MS } from './tests/helpers/patience.ts'

const inFolders = (...folders) => folders.map((folder) => `tests/${folder}/**/*.test.ts`)

/** These need neither a build, nor a browser, nor the corpus. */
const unit = inFolders('layout', 'support', 'sass', 'config', 'read')
/** These build real libraries, install the packed package, or take about a minute for one file. */
const slow = [
  ...inFolders('corpus', 'package'),
  'tests/astro/same-pages.test.ts',
  'tests/components-scss/{accessibility,interaction}.test.ts',
  'tests/dev/server.test.ts',
  'tests/e2e/{demo-hosts,demos,dev,long-pages,playground,playground-links,theme-page}.test.ts',
  'tests/pipeline/{fingerprint,incremental}.test.ts',
  'tests/theme/custom-components.test.ts',
]

const project = (name, include, exclude = []) => ({
  extends: true,
  test: { name, include, exclude: ['**/node_modules/**', ...exclude] },
})

export default viteConfig({
  test: {
    // Many tests wait for a browser or a child process, so one worker fewer than the cores would leave them idle.
    maxWorkers: Math.min(availableParallelism() + 1, 8),
    // These only end a test that hangs. Beside the others, a test can take many times as long as it does alone.
    testTimeout: 600_000,
    hookTimeout: 600_000,
    expect: { poll: { timeout: PATIENCE_MS } },
    // The tests' builds would otherwise push a developer's own out of the user's cache folder.
    env: { XDG_CACHE_HOME: path.join(tmpdir(), 'sassfolio-test-cache') },
    projects: [
      project('unit', unit),
      project('integration', inFolders('*'), [...unit, ...slow]),
      project('slow', slow),
    ],
  },
})
