import { randomUUID } from 'node:crypto'
import type { Evaluation } from '../model/evaluation.ts'
import type { Frame, Site } from '../model/site.ts'
import type { SiteFile } from '../model/site-file.ts'
import { type Analysis, analysisOf } from '../pipeline/analyze.ts'
import { fullText, siteFiles } from '../pipeline/compose.ts'
import { plan } from '../plan/index.ts'
import { outline } from '../plan/outline/index.ts'
import { FULL_TEXT_FOLDER } from '../search/browser/prose.ts'
import type { FrameChange } from './browser/news.ts'
import { devClient } from './client.ts'
import type { Round } from './follow.ts'

/** One state of the site. Nothing of it is rendered or indexed until it is asked for. */
export interface Edition {
  id: string
  analysis: Analysis
  site: Site
  /** By path. The full-text index is not among them. */
  files: Map<string, SiteFile>
  find(path: string): Promise<SiteFile | undefined>
}

export async function makeEdition(round: Round, evaluation: Evaluation, root?: string): Promise<Edition> {
  const { reading, options, cache } = round
  const id = randomUUID()
  const analysis = analysisOf(reading, evaluation, outline(reading, options))
  const site = plan({ ...analysis, options })
  const listed = siteFiles(site, analysis, options, {
    root,
    features: [devClient({ edition: id, css: site.libraryCssPath ?? '' })],
  })
  const files = new Map(listed.map((file) => [file.path, file]))
  let index: ReturnType<typeof fullText> | undefined
  async function find(path: string): Promise<SiteFile | undefined> {
    if (files.has(path) || !path.startsWith(`${FULL_TEXT_FOLDER}/`)) return files.get(path)
    index ??= fullText(site, cache)
    return (await index).files.find((file) => file.path === path)
  }
  return { id, analysis, site, files, find }
}

export function changedFrames(before: Frame[], after: Frame[]): FrameChange[] {
  const former = new Map(before.map((frame) => [frame.path, frame]))
  return after.flatMap(({ path, html, css }) => {
    const old = former.get(path)
    if (!old || (old.html === html && old.css === css)) return []
    return old.html === html ? { path, css } : { path }
  })
}
