import { randomUUID } from 'node:crypto'
import { isDeepStrictEqual } from 'node:util'
import type { Evaluation } from '../model/evaluation.ts'
import type { Frame, Site } from '../model/site.ts'
import type { SiteFile } from '../model/site-file.ts'
import { type Analysis, analysisOf } from '../pipeline/analyze.ts'
import { changesOf } from '../pipeline/changes.ts'
import { indexFullText, listFiles } from '../pipeline/render.ts'
import { plan } from '../plan/index.ts'
import { FULL_TEXT_FOLDER } from '../search/browser/prose.ts'
import type { FrameChange } from './browser/messages.ts'
import { devClient } from './client.ts'
import type { Rebuild } from './watch-project.ts'

/** One state of the site. Nothing of it is rendered or indexed until it is asked for. */
export interface SiteSnapshot {
  id: string
  analysis: Analysis
  site: Site
  /** By path. The full-text index is not among them. */
  files: Map<string, SiteFile>
  find(path: string): Promise<SiteFile | undefined>
}

export async function createSnapshot(rebuild: Rebuild, evaluation: Evaluation, root?: string): Promise<SiteSnapshot> {
  const { reading, options, cache } = rebuild
  const id = randomUUID()
  const analysis = await analysisOf(reading, evaluation, options, cache)
  const site = plan({ ...analysis, options, cache, diff: await changesOf(analysis, options, cache) })
  const listed = listFiles(site, analysis, options, {
    root,
    components: rebuild.components,
    features: [devClient({ snapshot: id, css: site.libraryCssPath ?? '' })],
  })
  const files = new Map(listed.map((file) => [file.path, file]))
  let index: ReturnType<typeof indexFullText> | undefined
  async function find(path: string): Promise<SiteFile | undefined> {
    if (files.has(path) || !path.startsWith(`${FULL_TEXT_FOLDER}/`)) return files.get(path)
    index ??= indexFullText(site, cache)
    return (await index).files.find((file) => file.path === path)
  }
  return { id, analysis, site, files, find }
}

const markupOf = (frame: Frame): string => frame.unsanitized ?? frame.html

export function changedFrames(before: Site | undefined, after: Site): FrameChange[] {
  const former = new Map(before?.frames.map((frame) => [frame.path, frame]))
  const hasSameSetup = isDeepStrictEqual(before?.frameSetup, after.frameSetup)
  return after.frames.flatMap((frame) => {
    const { path, sprite, css } = frame
    const old = former.get(path)
    if (!old) return []
    if (!hasSameSetup || markupOf(old) !== markupOf(frame) || old.sprite !== sprite) return { path }
    return old.css === css ? [] : { path, css }
  })
}
