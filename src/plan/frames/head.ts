import path from 'node:path'
import { DomUtils, parseDocument } from 'htmlparser2'
import { isExternal } from '../../support/links.ts'
import type { ConfiguredFiles } from './configured-files.ts'
import { heldScript, isJavaScript } from './scripts.ts'

/** `demos.head`, sorted by where each part goes in a frame. */
export interface Head {
  stylesheets: string[]
  /** The HTML of the other tags that belong in a head. */
  tags: string[]
  /** The HTML that belongs in a body, such as an SVG sprite. */
  body: string[]
  /** Those that lead to other hosts. */
  urls: string[]
}

type Element = ReturnType<typeof DomUtils.getElementsByTagName>[number]

function scriptTag(script: Element, file: string, files: ConfiguredFiles): string {
  const { src, type, integrity: _, crossorigin: __, ...others } = script.attribs
  if (src && isExternal(src)) return heldScript(script.attribs)
  const isModule = type === 'module'
  const url = src
    ? files.script(files.find(src, file), isModule)
    : files.inlineScript(DomUtils.textContent(script), file, isModule)
  return url ? heldScript({ ...others, src: url, ...(isModule && { defer: '' }) }) : ''
}

function addElement(head: Head, element: Element, source: string, file: string, files: ConfiguredFiles): void {
  const { name, attribs } = element
  const url = attribs.href ?? attribs.src ?? ''
  if (isExternal(url)) head.urls.push(url)
  if (name === 'script' && isJavaScript(attribs)) head.tags.push(scriptTag(element, file, files))
  else if (name === 'style') head.stylesheets.push(files.inlineStylesheet(DomUtils.textContent(element), file))
  else if (name === 'link' && /\bstylesheet\b/i.test(attribs.rel ?? ''))
    head.stylesheets.push(isExternal(url) ? url : files.stylesheet(files.find(url, file)))
  else if (name === 'script' || name === 'meta' || (name === 'link' && isExternal(url))) head.tags.push(source)
  // A local icon or preload would only fail, and the frame has its own title and base.
  else if (!['link', 'title', 'base'].includes(name)) head.body.push(source)
}

/** Each entry is HTML, or the path of a file of it. */
export function readHead(entries: string[], projectRoot: string, files: ConfiguredFiles): Head {
  const head: Head = { stylesheets: [], tags: [], body: [], urls: [] }
  for (const entry of entries) {
    const isInline = entry.includes('<')
    const html = isInline ? entry : files.read(entry)
    // Only its folder matters, which is where URLs start from.
    const file = isInline ? path.join(projectRoot, 'head.html') : entry
    const document = parseDocument(html, { withStartIndices: true, withEndIndices: true, recognizeSelfClosing: true })
    const parent = DomUtils.getElementsByTagName('head', document)[0] ?? document
    for (const element of parent.children.filter((node) => 'attribs' in node)) {
      addElement(head, element, html.slice(element.startIndex ?? 0, (element.endIndex ?? 0) + 1), file, files)
    }
  }
  return head
}
