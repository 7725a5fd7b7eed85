import type { Example, Item } from '../../model/item.ts'
import type { Block, DemoView, ExampleView } from '../../model/page.ts'
import type { ContentPage } from '../../model/reading.ts'
import { writtenName } from '../../support/names.ts'
import type { Scope } from '../catalog.ts'
import type { Demo, Fence } from './stage.ts'

function exampleView({ snippets, item }: Scope, example: Example): ExampleView {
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

function fenceView(scope: Scope, page: ContentPage, fence: Fence): ExampleView {
  return exampleView(scope, { ...fence, ...scope.catalog.evaluation.demos[`${page.file}:${fence.line}`] })
}

export function demoView(
  { catalog, snippets, href, item, nextDemoNumber }: Scope,
  demo: Demo,
  subject: string,
): DemoView {
  return {
    caption: demo.title,
    frameTitle: `Demo ${nextDemoNumber()}: ${demo.title ?? subject}`,
    generated: false,
    adaptive: catalog.hasDarkScheme,
    item: item?.id,
    src: href(demo.frame),
    markup: snippets.code(demo.html, 'html'),
  }
}

export function contentDemoBlock(scope: Scope, page: ContentPage, fence: Fence, heading = 'Usage'): Block {
  const demo = scope.catalog.stage.ofFence.get(fence)
  if (!demo) return { type: 'example', example: fenceView(scope, page, fence) }
  return {
    type: 'demo',
    demo: { ...demoView(scope, demo, heading), sass: demo.sass && fenceView(scope, page, demo.sass) },
  }
}

export function exampleBlocks(scope: Scope, item: Item): Block[] {
  const subject = item.title ?? writtenName(item.kind, item.name)
  return (item.examples ?? []).flatMap((example): Block[] => {
    const demos = scope.catalog.stage.ofExample.get(example)
    if (!demos) return [{ type: 'example', example: exampleView(scope, example) }]
    return demos.map((demo) => ({ type: 'demo', demo: demoView(scope, demo, subject) }))
  })
}
