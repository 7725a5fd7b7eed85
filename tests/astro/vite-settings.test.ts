import { readFileSync } from 'node:fs'
import path from 'node:path'
import { pathToFileURL } from 'node:url'
import { expect, test } from 'vitest'
import { linkModules, project, repo } from '../helpers/project.ts'
import { run } from '../package/install.ts'

test("the integration loads Sass with Vite's aliases and `additionalData`", async () => {
  const folder = project({
    'shared/_sizes.scss': '$unit: 4px;',
    'scss/main.scss': '@use "@shared/sizes";\n$gap: sizes.$unit * $scale;\n.card { padding: $gap; }',
    'astro.config.mjs': `
      import { resolve } from 'node:path'
      import sassfolio from '${pathToFileURL(path.join(repo, 'dist/index.js'))}'
      export default {
        cacheDir: 'cache',
        vite: {
          resolve: { alias: { '@shared': resolve('shared') } },
          css: { preprocessorOptions: { scss: { additionalData: '$scale: 3;' } } },
        },
        integrations: [sassfolio({ src: 'scss', cache: false })],
      }`,
  })
  linkModules(folder)
  await run('node node_modules/.bin/astro build', folder)
  const { items } = JSON.parse(readFileSync(path.join(folder, 'dist/sass/library.json'), 'utf8'))
  expect(items.find(({ name }) => name === 'gap').computed).toBe('12px')
})
