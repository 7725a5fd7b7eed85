import type { Site } from '../model/site.ts'
import { brandingFiles } from './branding.ts'
import { createSiteContext, type PlanInput } from './context.ts'
import { demoStylesheet } from './demo-stylesheet.ts'
import { planFrames } from './frames/index.ts'
import { codeCss } from './highlight/themes.ts'
import { navigationOf } from './navigation.ts'
import { listPages } from './pages/index.ts'
import { listDocuments, listNames } from './search-entries.ts'

export function plan(input: PlanInput): Site {
  const { reading, evaluation, outline, options } = input
  const site = createSiteContext(input)
  const { demos, images } = site
  const names = listNames(site)
  const pages = listPages(site, names)
  for (const { url } of pages) site.pageUrls.add(url)
  const branding = brandingFiles(options)
  const demoStyles = evaluation.stylesheet && demoStylesheet(evaluation.stylesheet, reading, options)
  const urlMap = demoStyles?.urlMap ?? {}
  const frames = planFrames(demos.frames.frames(), demoStyles, demos.themes, options)
  const files = [
    ...(demoStyles ? [demoStyles.stylesheet, ...demoStyles.assets] : []),
    ...(branding.logo ? [branding.logo] : []),
    ...branding.customCss,
    ...images.files(),
    ...frames.files,
    ...site.downloads.map(({ path, text }) => ({ path, content: () => text })),
  ]

  return {
    title: site.title,
    version: reading.package.version,
    repository: reading.package.repository,
    address: options.site?.replace(/\/?$/, '/'),
    accent: options.accent,
    labels: options.labels ?? {},
    logo: branding.logo?.path,
    customCss: branding.customCss.map(({ path }) => path),
    libraryCssPath: demoStyles?.stylesheet.path,
    urlMap,
    codeCss,
    pages,
    frames: frames.frames,
    frameSetup: frames.setup,
    files: [...new Map(files.map((file) => [file.path, file])).values()],
    navigation: navigationOf(outline, pages),
    oldLinks: site.oldLinks,
    library: site.library,
    names,
    documents: () => listDocuments(site),
    diagnostics: [...images.diagnostics, ...(demoStyles?.diagnostics ?? []), ...frames.diagnostics],
    inputs: [
      ...(demoStyles?.inputs ?? []),
      ...images.inputs(),
      ...frames.inputs,
      ...options.customCss,
      ...(options.logo ? [options.logo] : []),
    ],
  }
}
