import type { CompiledSelector, Evaluation } from '../model/evaluation.ts'
import type { Example, Item } from '../model/item.ts'
import type { Component } from '../model/outline.ts'
import type { ContentPage } from '../model/reading.ts'
import type { Demo, Fence } from './demo.ts'
import { createFrames, type Frames } from './frames.ts'
import { specimensFrom } from './generated/index.ts'
import { exampleDemos } from './written/examples.ts'
import { fenceDemos, type PublishImage } from './written/fences.ts'

/** Every demo of the site, with its frame. Frames are files, so all are known before any page is made. */
export interface Demos {
  frames: Frames
  ofFence: Map<Fence, Demo>
  ofExample: Map<Example, Demo[]>
  /** By the component's URL. */
  specimens: Map<string, Demo[]>
}

interface DemoSources {
  components: Component[]
  items: Map<string, Item>
  content: ContentPage[]
  selectorsByPage: Map<string, CompiledSelector[]>
  evaluation: Evaluation
  publishImage: PublishImage
}

/** A component gets generated specimens only where nobody wrote a demo for it. */
export function collectDemos(sources: DemoSources): Demos {
  const { components, content, evaluation, selectorsByPage, publishImage } = sources
  const frames = createFrames()
  const ofFence = new Map(content.flatMap((page) => fenceDemos(page, evaluation, frames, publishImage)))
  const demos: Demos = { frames, ofFence, ofExample: new Map(), specimens: new Map() }
  const specimensOf = specimensFrom(evaluation.selectors)
  for (const component of components) {
    const items = component.items.flatMap((id) => sources.items.get(id) ?? [])
    const examples = items.flatMap((item) => exampleDemos(item, evaluation, frames))
    for (const [example, variants] of examples) demos.ofExample.set(example, variants)

    const fences = content.find(({ slug }) => slug === component.content)?.demos ?? []
    const selectors = selectorsByPage.get(component.url)
    if (!selectors || examples.length > 0 || fences.some((fence) => ofFence.has(fence))) continue
    const specimens = specimensOf(selectors).map(({ title, html }) => {
      return { title, html, frame: frames.add('specimen', { html, css: '' }) }
    })
    demos.specimens.set(component.url, specimens)
  }
  return demos
}
