import type { CompiledSelector, Evaluation } from '../model/evaluation.ts'
import type { LibraryThemes } from '../model/frame.ts'
import type { Example, Item } from '../model/item.ts'
import type { Component } from '../model/outline.ts'
import type { ContentPage } from '../model/reading.ts'
import type { Demo, Fence } from './demo.ts'
import { createFrames, type Frames } from './frames.ts'
import { specimensFrom } from './generated/index.ts'
import { findThemes } from './themes.ts'
import { exampleDemos } from './written/examples.ts'
import { fenceDemos, type PublishImage } from './written/fences.ts'

/** Every demo of the site, with its frame. Frames are files, so all are known before any page is made. */
export interface Demos {
  frames: Frames
  themes: LibraryThemes
  ofFence: Map<Fence, Demo>
  ofExample: Map<Example, Demo[]>
  /** By the component's URL. */
  specimens: Map<string, Demo[]>
  /** All that a page shows, by its URL: written demos, then found ones, then specimens. The first stands for the page. */
  byPage: Map<string, Demo[]>
}

interface DemoSources {
  components: Component[]
  items: Map<string, Item>
  content: { page: ContentPage; url: string }[]
  selectorsByPage: Map<string, CompiledSelector[]>
  evaluation: Evaluation
  publishImage: PublishImage
}

/** A component gets generated specimens only where nobody wrote a demo for it. */
export function collectDemos(sources: DemoSources): Demos {
  const { components, content, evaluation, selectorsByPage, publishImage } = sources
  const frames = createFrames()
  const demos: Demos = {
    frames,
    themes: findThemes(evaluation.selectors),
    ofFence: new Map(),
    ofExample: new Map(),
    specimens: new Map(),
    byPage: new Map(),
  }
  const show = (url: string, shown: Demo[]): void => {
    if (shown.length > 0) demos.byPage.set(url, [...(demos.byPage.get(url) ?? []), ...shown])
  }
  for (const { page, url } of content) {
    for (const [fence, demo] of fenceDemos(page, evaluation, frames, publishImage)) {
      demos.ofFence.set(fence, demo)
      show(url, [demo])
    }
  }
  const specimensOf = specimensFrom(evaluation.selectors)
  for (const component of components) {
    const items = component.items.flatMap((id) => sources.items.get(id) ?? [])
    for (const [example, variants] of items.flatMap((item) => exampleDemos(item, evaluation, frames))) {
      demos.ofExample.set(example, variants)
      show(component.url, variants)
    }

    const selectors = selectorsByPage.get(component.url)
    if (!selectors || demos.byPage.has(component.url)) continue
    const specimens = specimensOf(selectors).map(({ title, html }): Demo => {
      return { origin: 'generated', title, html, frame: frames.add('specimen', { origin: 'generated', html, css: '' }) }
    })
    demos.specimens.set(component.url, specimens)
    show(component.url, specimens)
  }
  return demos
}
