import { cpSync, readFileSync, symlinkSync } from 'node:fs'
import path from 'node:path'
import { compileStringAsync, Logger } from 'sass-embedded'
import { globSync } from 'tinyglobby'
import { beforeAll, describe, expect, test } from 'vitest'
import { sassfolio } from '../helpers/cli.ts'
import { siteLinks } from '../helpers/links.ts'
import { installed, project, writeFiles } from '../helpers/project.ts'

/** `examples` matches the package's own markup, in a file or folder that is named after its component. */
const PACKAGES = {
  '@uswds/uswds': { source: 'packages', classOn: ['usa-button', 'reference/usa-button.html'] },
  '@patternfly/patternfly': {
    source: '.',
    classOn: ['pf-v6-c-button', 'components/button.html'],
    examples: ['docs/{components,layouts}/*/examples/*.md'],
  },
  'vanilla-framework': { source: 'scss', classOn: ['p-accordion__tab', 'reference/patterns-accordion.html'] },
  'foundation-sites': {
    source: 'scss',
    classOn: ['callout', 'components/callout.html'],
    examples: ['docs/pages/*.md', 'test/visual/*/*.html'],
  },
  '@mozilla-protocol/core': { source: 'protocol/css', classOn: ['mzp-c-card', 'components/card.html'] },
  'govuk-frontend': {
    source: 'dist/govuk',
    classOn: ['govuk-accordion', 'components/accordion.html'],
    examples: ['dist/govuk/components/*/fixtures.json'],
  },
  'nhsuk-frontend': {
    source: 'src/nhsuk',
    classOn: ['nhsuk-card', 'components/card.html'],
    examples: ['dist/nhsuk/components/*/fixtures.json'],
  },
  'include-media': { source: 'dist' },
}

const keyOf = (name) => name.toLowerCase().replace(/\.\w+$|[^a-z]/g, '')

describe.each(Object.entries(PACKAGES))('a bare build of %s', (name, { source, classOn, examples }) => {
  const above = project()
  const cwd = path.join(above, 'package')
  const site = path.join(cwd, 'site')
  let stderr = ''
  let library = { classes: [], demos: [], items: [] }
  beforeAll(async () => {
    cpSync(installed(name), cwd, { recursive: true })
    symlinkSync(installed(''), path.join(above, 'node_modules'), 'junction')
    // On a busy machine, one compile of USWDS can outlast the default `timeout`.
    writeFiles(cwd, { 'sassfolio.config.json': '{ "timeout": 300 }' })
    const result = await sassfolio(['build', '--no-cache', '--out', 'site'], cwd)
    stderr = result.stderr
    expect(result.status, stderr).toBe(0)
    expect(stderr).not.toContain('[compile-timeout]')
    library = JSON.parse(readFileSync(path.join(site, 'library.json'), 'utf8'))
  })

  test('finds its source, and has its classes on their pages or says why it has none', () => {
    expect(stderr).toContain(`Source: ${source} (`)
    if (classOn) expect(library.classes.find(({ name }) => name === classOn[0]).url).toContain(`${classOn[1]}#`)
    else expect(stderr).toMatch(/^No CSS: .*only defines[\s\S]*^Check: no warnings/m)
  })

  test('has no broken link, and no page over 1.5 MB', () => {
    const links = siteLinks(site)
    expect(links.broken()).toEqual([])
    expect(links.oversized()).toEqual([])
  })

  test('gives a load line that compiles', async () => {
    const [, code] = /```scss\n(.*?)```/s.exec(readFileSync(path.join(site, 'index.md'), 'utf8'))
    const named = [...code.matchAll(/With (\S+) on the load path/g)].map(([, folder]) => path.join(above, folder))
    const { loadedUrls } = await compileStringAsync(code, {
      loadPaths: [installed(''), ...named],
      logger: Logger.silent,
    })
    expect(loadedUrls.filter((url) => url.pathname.includes(name))).not.toEqual([])
  })

  test.runIf(examples)('shows found markup on 90% of the pages for which it ships some', () => {
    const withMarkup = globSync(examples, { cwd }).filter((file) =>
      /class=\\?"/.test(readFileSync(path.join(cwd, file), 'utf8')),
    )
    const named = new Set(withMarkup.flatMap((file) => file.split('/').slice(-2).map(keyOf)))
    const styled = new Set(library.classes.map(({ url = '' }) => url.replace(/(\.\d+)?\.html#.*/, '.html')))
    const pages = [...styled].filter((page) => named.has(keyOf(path.basename(page))))
    const missing = pages.filter((page) => !library.demos.some((demo) => demo.page === page && demo.origin === 'found'))
    console.log(`${name}: ${pages.length - missing.length} of ${pages.length} pages show found markup.`, ...missing)
    expect(pages.length).toBeGreaterThan(30)
    expect(missing.length / pages.length).toBeLessThanOrEqual(0.1)
  })
})
