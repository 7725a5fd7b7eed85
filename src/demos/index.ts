import type { FoundDemos } from '../model/demo.ts'
import type { Diagnostic } from '../model/diagnostic.ts'
import type { CompiledSelector, Evaluation } from '../model/evaluation.ts'
import type { LibraryThemes } from '../model/frame.ts'
import type { Example, Item } from '../model/item.ts'
import type { Options } from '../model/options.ts'
import type { Component } from '../model/outline.ts'
import type { ContentPage } from '../model/reading.ts'
import { memoizeLast, memoizeWeakly } from '../support/memoize.ts'
import type { Demo, Fence } from './demo.ts'
import { classesIn } from './found/elements.ts'
import { type FoundImageUrl, framedDemo } from './found/frames.ts'
import { createFrames, type Frames } from './frames.ts'
import { specimensOf } from './generated/index.ts'
import type { Specimen } from './generated/layout.ts'
import { missingModifiers } from './generated/missing-modifiers.ts'
import { sheetOf } from './generated/sheet.ts'
import { addOptionalStyles, sheetWith } from './optional-styles.ts'
import { findThemes } from './themes.ts'
import { exampleDemos } from './written/examples.ts'
import { fenceDemos, type PublishImage } from './written/fences.ts'

/** Every demo of the site, with its frame. Frames are files, so all are known before any page is made. */
export interface Demos {
  frames: Frames
  themes: LibraryThemes
  ofFence: Map<Fence, Demo>
  ofExample: Map<Example, Demo[]>
  /** All that a page shows, by its URL: written demos, then found ones, then specimens. The first stands for the page. */
  byPage: Map<string, Demo[]>
  /** The fragment of each demo on its page. */
  ids: Map<Demo, string>
  diagnostics: Diagnostic[]
  /** The files that templates read. */
  inputs: string[]
}

interface DemoInput {
  root: string
  options: Options
  components: Component[]
  items: Map<string, Item>
  content: { page: ContentPage; url: string }[]
  selectorsByPage: Map<string, CompiledSelector[]>
  evaluation: Evaluation
  found: FoundDemos
  publishImage: PublishImage
  foundImageUrl: FoundImageUrl
}

/** The dev server plans again with the same selectors when only a comment or Markdown has changed. */
const lastSpecimens = memoizeWeakly((_: CompiledSelector[]) => memoizeLast<Specimen[]>())

/** Specimens are made where nobody wrote a demo: from the found markup if there is any, and else from the selectors. */
function generatedDemos(url: string, shown: Demo[], input: DemoInput, frames: Frames): Demo[] {
  const selectors = input.selectorsByPage.get(url)
  if (!selectors || shown.some(({ origin }) => origin === 'written')) return []
  const { evaluation } = input
  const [plain] = shown
  const inputs = [evaluation.optional, ...shown.map(({ html }) => html), ...selectors]
  const specimens = lastSpecimens(evaluation.selectors)(url, inputs, () => {
    const sheet = sheetWith(selectors, evaluation)
    return plain
      ? missingModifiers(plain.html, new Set(shown.flatMap(classesIn)), selectors, sheet)
      : specimensOf(selectors, sheet)
  })
  const imageUrl = (image: string): string | undefined => plain?.file && input.foundImageUrl(image, plain.file)
  return specimens.map(({ title, html, arranged }) => {
    // Found markup is someone else's still, whatever classes it is given.
    const frame = frames.add('specimen', { origin: plain ? 'found' : 'generated', html: arranged, css: '', imageUrl })
    return { origin: 'generated', title, html, frame }
  })
}

/** A fragment is taken from the frame's name, so that it outlives a change in the order of the demos. */
function fragmentsOf(demos: Demo[]): [Demo, string][] {
  const counts = new Map<string, number>()
  return demos.map((demo) => {
    const id = demo.frame.replace(/^demos\/(\w{8}).*/, 'demo-$1')
    const count = (counts.get(id) ?? 0) + 1
    counts.set(id, count)
    return [demo, count > 1 ? `${id}-${count}` : id]
  })
}

export function collectDemos(input: DemoInput): Demos {
  const { components, content, evaluation, found, publishImage, foundImageUrl } = input
  const frames = createFrames()
  const examples = exampleDemos(input.root, evaluation, input.options, frames)
  const ofFence = new Map<Fence, Demo>()
  const ofExample = new Map<Example, Demo[]>()
  const byPage = new Map<string, Demo[]>()
  const show = (url: string, demos: Demo[]): void => {
    if (demos.length > 0) byPage.set(url, [...(byPage.get(url) ?? []), ...demos])
  }
  for (const { page, url } of content) {
    for (const [fence, demo] of fenceDemos(page, evaluation, frames, publishImage)) {
      ofFence.set(fence, demo)
      show(url, [demo])
    }
  }
  for (const { url, items: ids } of components) {
    const items = ids.flatMap((id) => input.items.get(id) ?? [])
    for (const [example, variants] of items.flatMap(examples.of)) {
      ofExample.set(example, variants)
      show(url, variants)
    }
    const markups = found.byPage[url] ?? []
    show(
      url,
      markups.map((markup) => framedDemo(markup, sheetOf(evaluation.selectors), frames, foundImageUrl)),
    )
    show(url, generatedDemos(url, byPage.get(url) ?? [], input, frames))
  }
  addOptionalStyles(components, evaluation, { frames, byPage })
  const ids = new Map([...byPage.values()].flatMap(fragmentsOf))
  const { diagnostics, inputs } = examples
  return { frames, themes: findThemes(evaluation.selectors), ofFence, ofExample, byPage, ids, diagnostics, inputs }
}
