import type { Site } from '../model/site.ts'
import { distinctDiagnostics } from '../support/distinct-diagnostics.ts'
import { brandingOf } from './branding.ts'
import { createSiteContext, type PlanInput } from './context.ts'
import { demoStylesheet } from './demo-stylesheet.ts'
import { editUrls } from './edit-links.ts'
import { planFrames } from './frames/index.ts'
import { libraryDemos } from './library-demos.ts'
import { navigationOf } from './navigation.ts'
import { listPages } from './pages/index.ts'
import { paginate } from './paging/index.ts'
import { movedFragments, relocated, relocatedDocuments, relocatedLibrary } from './paging/relocate.ts'
import { listDocuments, listNames } from './search-entries.ts'

export function plan(input: PlanInput): Site {
  const { reading, evaluation, outline, found, options } = input
  const site = createSiteContext(input)
  const { demos, images, foundImages } = site
  const { fonts, iconFolders } = site.tokens
  const names = listNames(site)
  const paging = paginate(site, names)
  const pages = listPages(site, names, paging)
  for (const { url } of pages) site.pageUrls.add(url)
  const branding = brandingOf(options, reading.root)
  const demoStyles = evaluation.stylesheet && demoStylesheet(evaluation.stylesheet, reading, options)
  const urlMap = demoStyles?.urlMap ?? {}
  const frames = planFrames(demos.frames.frames(), demoStyles, demos.themes, options)
  const files = [
    ...(demoStyles ? [demoStyles.stylesheet, ...demoStyles.assets] : []),
    ...branding.files,
    ...images.files(),
    ...[...foundImages.published.values()].filter((file) => file !== undefined),
    ...(fonts.stylesheet ? [fonts.stylesheet] : []),
    ...frames.files,
    ...site.downloads.map(({ path, text }) => ({ path, content: text })),
  ]

  return {
    title: site.title,
    version: reading.package.version,
    repository: reading.package.repository,
    address: options.site?.replace(/\/?$/, '/'),
    accent: options.accent,
    lang: options.lang,
    labels: options.labels ?? {},
    headerLinks: options.headerLinks ?? [],
    head: options.head ?? [],
    editUrls: editUrls(site),
    logo: branding.logo,
    favicon: branding.favicon,
    customCss: branding.customCss,
    libraryCssPath: demoStyles?.stylesheet.path,
    urlMap,
    codeCss: site.codeColors.css,
    pages,
    frames: frames.frames,
    frameSetup: frames.setup,
    files: [...new Map(files.map((file) => [file.path, file])).values()],
    navigation: navigationOf(outline, pages, site.t),
    oldLinks: site.oldLinks,
    forwards: outline.forwards,
    movedFragments: () => movedFragments(site.library, paging),
    library: { ...relocatedLibrary(site.library, paging), demos: libraryDemos(site) },
    names: relocated(names, paging),
    documents: () => relocatedDocuments(listDocuments(site), paging),
    diagnostics: distinctDiagnostics([
      ...(input.diff?.diagnostics ?? []),
      ...found.diagnostics,
      ...demos.diagnostics,
      ...images.diagnostics,
      ...iconFolders.diagnostics,
      ...branding.diagnostics,
      ...(demoStyles?.diagnostics ?? []),
      ...frames.diagnostics,
    ]),
    inputFolders: [...found.inputs.folders, ...iconFolders.folders, ...fonts.folders],
    inputs: [
      ...found.inputs.files,
      ...demos.inputs,
      ...foundImages.published.keys(),
      ...(demoStyles?.inputs ?? []),
      ...images.inputs(),
      ...iconFolders.files,
      ...fonts.files,
      ...frames.inputs,
      ...branding.inputs,
    ],
  }
}
