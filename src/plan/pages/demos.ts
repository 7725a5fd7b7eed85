import type { Demo, Fence } from '../../demos/demo.ts'
import { classesIn } from '../../demos/found/elements.ts'
import { demoKey } from '../../evaluate/assemble.ts'
import type { Example, Item } from '../../model/item.ts'
import type { Block, DemoView, ExampleView } from '../../model/page.ts'
import type { ContentPage } from '../../model/reading.ts'
import { escapeHtml } from '../../support/html.ts'
import { fragmentOf } from '../../support/links.ts'
import { writtenName } from '../../support/names.ts'
import type { PageContext } from '../context.ts'
import { taggedPictures } from '../tokens/tagged.ts'

function exampleView({ snippets, item }: PageContext, example: Example): ExampleView {
  const { title, code, language, css, result, error } = example
  const output = result ?? css
  return {
    title,
    item: item?.id,
    code: snippets.code(code, language),
    result: output ? snippets.code(output, result ? 'scss' : 'css') : undefined,
    error,
  }
}

function fenceView(context: PageContext, page: ContentPage, fence: Fence): ExampleView {
  return exampleView(context, { ...fence, ...context.site.evaluation.demos[demoKey(page.file, fence.line)] })
}

export function demoView(
  { site, snippets, href, item, nextDemoNumber }: PageContext,
  demo: Demo,
  subject: string,
  isHighlighted = true,
): DemoView {
  return {
    id: site.demos.ids.get(demo),
    caption: demo.title,
    frameTitle: site.t('demo.frameTitle', { number: nextDemoNumber(), subject: demo.title ?? subject }),
    generated: demo.origin === 'generated',
    adaptive: site.demos.themes.hasDarkScheme,
    item: item?.id,
    src: href(demo.frame),
    markup: isHighlighted
      ? snippets.code(demo.html, 'html')
      : { language: 'html', text: demo.html, html: escapeHtml(demo.html) },
  }
}

export function contentDemoBlock(
  context: PageContext,
  page: ContentPage,
  fence: Fence,
  heading = context.site.t('component.usage'),
): Block {
  const demo = context.site.demos.ofFence.get(fence)
  if (!demo) return { type: 'example', example: fenceView(context, page, fence) }
  return {
    type: 'demo',
    demo: { ...demoView(context, demo, heading), sass: demo.sass && fenceView(context, page, demo.sass) },
  }
}

export function exampleBlocks(context: PageContext, item: Item): Block[] {
  const subject = item.title ?? writtenName(item.kind, item.name)
  const examples = (item.examples ?? []).flatMap((example): Block[] => {
    const demos = context.site.demos.ofExample.get(example)
    if (!demos) return [{ type: 'example', example: exampleView(context, example) }]
    const shown = demos.map((demo): Block => ({ type: 'demo', demo: demoView(context, demo, subject) }))
    // A template is what readers would write, so it stands above its output.
    return example.language === 'html' ? shown : [{ type: 'example', example: exampleView(context, example) }, ...shown]
  })
  return [...taggedPictures(context, item), ...examples]
}

/** By the fragment of a class: a link to the first demo of the page that uses it. */
export function classDemoLinks({ site, url, href }: PageContext): Map<string, string> {
  const links = new Map<string, string>()
  for (const demo of site.demos.byPage.get(url) ?? []) {
    const link = href(`${url}#${site.demos.ids.get(demo)}`)
    const fragments = classesIn(demo).map((name) => fragmentOf(site.targets.classes.get(name) ?? ''))
    for (const fragment of fragments) if (!links.has(fragment)) links.set(fragment, link)
  }
  return links
}
