import { knownSpecimens } from '../../demos/generated/known.ts'
import type { CompiledSelector, Evaluation } from '../../model/evaluation.ts'
import type { Example, Item } from '../../model/item.ts'
import type { Component } from '../../model/outline.ts'
import type { ContentPage } from '../../model/reading.ts'
import { isExternal } from '../../support/links.ts'
import type { Images } from '../images.ts'
import { createFrames, type Frames } from './frames.ts'
import { variantsOf } from './kss-modifiers.ts'

export type Fence = ContentPage['demos'][number]

export interface Demo {
  title?: string
  html: string
  /** The path of its frame. */
  frame: string
  /** The Sass demo that styles it. */
  sass?: Fence
}

/** Every demo of the site, with its frame. Frames are files, so all are known before any page is made. */
export interface Stage {
  frames: Frames
  ofFence: Map<Fence, Demo>
  ofExample: Map<Example, Demo[]>
  /** By the component's URL. */
  specimens: Map<string, Demo[]>
}

export interface DemoSources {
  components: Component[]
  items: Map<string, Item>
  content: ContentPage[]
  selectorsByPage: Map<string, CompiledSelector[]>
  evaluation: Evaluation
  images: Images
}

const noImage = (): undefined => undefined

function stageFences(page: ContentPage, { evaluation, images }: DemoSources, stage: Stage): void {
  const image = (address: string): string | undefined => {
    const path = images.pathOf(address, page)
    return path ? `../${path}` : isExternal(address) ? address : undefined
  }
  for (const [index, fence] of page.demos.entries()) {
    if (fence.language !== 'html') continue
    const before = page.demos[index - 1]
    const sass = before?.language === 'html' ? undefined : before
    const css = (sass && evaluation.demos[`${page.file}:${sass.line}`]?.css) ?? ''
    const frame = stage.frames.add(`${page.slug}\n${sass?.code ?? ''}`, { html: fence.code, css, image })
    stage.ofFence.set(fence, { html: fence.code, frame, sass })
  }
}

function stageExamples(item: Item, { evaluation }: DemoSources, stage: Stage): void {
  const examples = item.examples ?? []
  const styles = examples.map(({ language, code, css }) => (language === 'css' ? code : (css ?? '')))
  for (const example of examples.filter(({ language }) => language === 'html')) {
    const demos = variantsOf(example.code, item, evaluation.selectors).map(({ title = example.title, html, css }) => {
      const staging = { html, css: [...styles, css].join('\n').trim(), image: noImage }
      return { title, html, frame: stage.frames.add(item.id, staging) }
    })
    stage.ofExample.set(example, demos)
  }
}

export function stageDemos(sources: DemoSources): Stage {
  const stage: Stage = { frames: createFrames(), ofFence: new Map(), ofExample: new Map(), specimens: new Map() }
  const specimensOf = knownSpecimens(sources.evaluation.selectors)
  for (const page of sources.content) stageFences(page, sources, stage)
  for (const component of sources.components) {
    const items = component.items.flatMap((id) => sources.items.get(id) ?? [])
    for (const item of items) stageExamples(item, sources, stage)

    const fences = sources.content.find(({ slug }) => slug === component.content)?.demos ?? []
    const written = [...fences, ...items.flatMap(({ examples = [] }) => examples)]
    const own = sources.selectorsByPage.get(component.url)
    if (!own || written.some(({ language }) => language === 'html')) continue
    const demos = specimensOf(own).map(({ title, html }) => {
      return { title, html, frame: stage.frames.add('specimen', { html, css: '', image: noImage }) }
    })
    stage.specimens.set(component.url, demos)
  }
  return stage
}
