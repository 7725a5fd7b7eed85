import { cpSync, existsSync, mkdirSync, symlinkSync } from 'node:fs'
import path from 'node:path'

export const repo = path.dirname(import.meta.dirname)
export const corpus = path.join(repo, 'tests/corpus/node_modules')
export const peer = (name) => path.join(import.meta.dirname, 'node_modules', name)

/**
 * Sassfolio is told nothing of these. `src`, `entry` and `loadPaths` are for SassDoc and Sass, and `use` gives Herman's
 * examples the members without the CSS. `edited` is a partial that the entry point loads.
 */
export const libraries = {
  govuk: {
    title: 'GOV.UK',
    package: 'govuk-frontend',
    src: 'dist/govuk',
    entry: 'dist/govuk/index.scss',
    use: 'base.scss',
    edited: 'dist/govuk/components/button/_index.scss',
  },
  nhsuk: {
    title: 'NHS.UK',
    package: 'nhsuk-frontend',
    src: 'src/nhsuk',
    entry: 'src/nhsuk/index.scss',
    edited: 'src/nhsuk/components/button/_index.scss',
  },
  bootstrap: {
    title: 'Bootstrap',
    package: 'bootstrap',
    src: 'scss',
    entry: 'scss/bootstrap.scss',
    edited: 'scss/_buttons.scss',
  },
  foundation: {
    title: 'Foundation',
    package: 'foundation-sites',
    src: 'scss',
    entry: 'assets/foundation.scss',
    use: 'foundation.scss',
    edited: 'scss/components/_button.scss',
  },
  carbon: {
    title: 'Carbon',
    package: '@carbon/styles',
    src: 'scss',
    entry: 'index.scss',
    loadPaths: [corpus],
    crashesSassdocTheme: true,
    edited: 'scss/components/button/_index.scss',
  },
  patternfly: {
    title: 'PatternFly',
    package: '@patternfly/patternfly',
    src: '.',
    entry: 'patternfly.scss',
    edited: 'components/Button/button.scss',
  },
  uswds: {
    title: 'USWDS',
    package: '@uswds/uswds',
    src: 'packages',
    entry: 'packages/uswds/_index.scss',
    loadPaths: ['packages'],
    edited: 'packages/usa-button/src/styles/_usa-button.scss',
  },
}

/** A project of its own for the library, which the runs may edit. The packages that it loads are found above it. */
export function copyOf(library, workspace) {
  const folder = path.join(workspace, library.title)
  cpSync(path.join(corpus, library.package), folder, { recursive: true })
  // This keeps Sassfolio's cache in the project, where it goes when the project does.
  mkdirSync(path.join(folder, 'node_modules'), { recursive: true })
  const packages = path.join(workspace, 'node_modules')
  if (!existsSync(packages)) symlinkSync(corpus, packages)
  return folder
}
