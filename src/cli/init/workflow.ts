import { existsSync } from 'node:fs'
import path from 'node:path'
import { ancestorsOf, storedPath } from '../../support/paths.ts'

/** The first whose lockfile is found is used. */
const PACKAGE_MANAGERS = [
  { lockfile: 'package-lock.json', install: 'npm ci', exec: 'npx' },
  { lockfile: 'pnpm-lock.yaml', install: 'corepack enable && pnpm install --frozen-lockfile', exec: 'pnpm exec' },
  { lockfile: 'yarn.lock', install: 'corepack enable && yarn install', exec: 'yarn' },
]

/** GitHub reads workflows only at the top of a repository, which in a monorepo is above the project. */
function repositoryOf(folder: string): string | undefined {
  return ancestorsOf(folder).find((each) => existsSync(path.join(each, '.git')))
}

/** A workflow that publishes `out` to GitHub Pages, by its absolute path. */
export function githubWorkflow(projectRoot: string, out: string): Record<string, string> {
  const repository = repositoryOf(projectRoot) ?? projectRoot
  const { install, exec } = PACKAGE_MANAGERS.find(({ lockfile }) =>
    [projectRoot, repository].some((folder) => existsSync(path.join(folder, lockfile))),
  ) ?? { install: 'npm install', exec: 'npx' }
  const quoted = (file: string): string => JSON.stringify(storedPath(repository, file) || '.')

  const workflow = `name: Sass docs

on: [push, workflow_dispatch]

permissions:
  contents: read
  pages: write
  id-token: write

jobs:
  publish:
    if: github.ref_name == github.event.repository.default_branch
    runs-on: ubuntu-latest
    concurrency: pages
    environment:
      name: github-pages
      url: \${{ steps.deploy.outputs.page_url }}
    defaults:
      run:
        working-directory: ${quoted(projectRoot)}
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-node@v7
        with:
          node-version: 24
      - id: pages
        uses: actions/configure-pages@v6
      - run: ${install}
      - run: ${exec} sassfolio build --site "\${{ steps.pages.outputs.base_url }}"
      - uses: actions/upload-pages-artifact@v5
        with:
          path: ${quoted(out)}
      - id: deploy
        uses: actions/deploy-pages@v5
`
  return { [path.join(repository, '.github/workflows/sass-docs.yml')]: workflow }
}
