import { expect, test } from 'vitest'
import { checkWith } from '../check/checked.ts'
import { corpus, optionsFor, project } from '../helpers/project.ts'

/** Each was read against the library's source (model-labelled). Read any new one before adding it. */
const FAULTS = {
  baseweb: [
    'blocks/_offcanvas.scss:148 default-mismatch',
    'blocks/_offcanvas.scss:148 unknown-map-key',
    'core/_functions.scss:120 unknown-param',
    'core/_functions.scss:153 unknown-param',
    'core/_functions.scss:155 unknown-param',
    'core/_functions.scss:172 unknown-param',
  ],
  bootstrap: [],
  govuk: [
    'helpers/_media-queries.scss:164 default-mismatch',
    'helpers/_media-queries.scss:165 default-mismatch',
    'helpers/_media-queries.scss:166 default-mismatch',
    'settings/_assets.scss:44 broken-example',
    'settings/_assets.scss:86 broken-example',
    'tools/_image-url.scss:15 unknown-param',
  ],
  foundation: [
    'components/_close-button.scss:79 default-mismatch',
    'forms/_error.scss:39 default-mismatch',
    'grid/_size.scss:11 unknown-param',
    'util/_breakpoint.scss:387 unknown-param',
    'util/_color.scss:112 unknown-param',
    'util/_math.scss:153 unknown-param',
    'xy-grid/_cell.scss:144 default-mismatch',
    'xy-grid/_cell.scss:261 default-mismatch',
  ],
  bourbon: ['bourbon/utilities/_lightness.scss:10 broken-example'],
  carbon: [
    'components/aspect-ratio/_aspect-ratio.scss:38 unknown-param',
    'components/aspect-ratio/_aspect-ratio.scss:39 unknown-param',
    'components/data-table/_mixins.scss:14 default-mismatch',
    'components/data-table/_mixins.scss:15 default-mismatch',
    'components/pagination-nav/_pagination-nav.scss:25 unknown-param',
    'components/pagination-nav/_pagination-nav.scss:26 default-mismatch',
    'components/pagination-nav/_pagination-nav.scss:27 default-mismatch',
    'utilities/_layout.scss:120 broken-example',
  ],
  bulma: [],
}

test.each(Object.entries(FAULTS))('%s gets a warning for its faults and for nothing else', async (library, faults) => {
  const { diagnostics, coverage } = await checkWith(optionsFor(project(), { src: corpus[library] }))
  const warnings = diagnostics.filter(({ severity }) => severity !== 'info')
  expect(warnings.map(({ file, line, code }) => `${file}:${line} ${code}`)).toEqual(faults)
  expect(coverage.total).toBeGreaterThan(50)
})
