import { demoKey } from '../../evaluate/assemble.ts'
import type { Evaluation } from '../../model/evaluation.ts'
import type { ContentPage } from '../../model/reading.ts'
import { isExternal } from '../../support/links.ts'
import type { Demo, Fence } from '../demo.ts'
import type { Frames } from '../frames.ts'

/** Publishes an image that a Markdown file names, and gives its path in the site. */
export type PublishImage = (url: string, page: ContentPage) => string | undefined

/** The demo of each `html demo` fence, styled by the Sass fence before it. */
export function fenceDemos(
  page: ContentPage,
  evaluation: Evaluation,
  frames: Frames,
  publishImage: PublishImage,
): [Fence, Demo][] {
  const imageUrl = (url: string): string | undefined => {
    const path = publishImage(url, page)
    return path ? `../${path}` : isExternal(url) ? url : undefined
  }
  return page.demos.flatMap((fence, index): [Fence, Demo][] => {
    if (fence.language !== 'html') return []
    const before = page.demos[index - 1]
    const sass = before?.language === 'html' ? undefined : before
    const css = (sass && evaluation.demos[demoKey(page.file, sass.line)]?.css) ?? ''
    const frame = frames.add(`${page.slug}\n${sass?.code ?? ''}`, {
      origin: 'written',
      html: fence.code,
      css,
      imageUrl,
    })
    return [[fence, { origin: 'written', html: fence.code, file: page.file, frame, sass }]]
  })
}
