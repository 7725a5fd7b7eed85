import { DomUtils, parseDocument } from 'htmlparser2'
import type { SiteFile } from '../../model/site-file.ts'
import { hashedAsset } from '../../support/hash.ts'
import { escapeHtml } from '../../support/html.ts'
import { inModuleScope, isClassicScript } from './modules.ts'

/** Adds a file to the site, and gives its URL from a frame. */
export type Publish = (file: SiteFile) => string

/** Other types are data, such as JSON or an import map. */
export function isJavaScript({ type = '' }: Record<string, string>): boolean {
  return /^(|module|(text|application)\/(java|ecma)script)$/i.test(type.trim())
}

/** A script that waits in a `<template>` until the frame's own script runs it. */
export function heldScript(attributes: Record<string, string>, code = ''): string {
  const written = Object.entries(attributes).map(([name, value]) => ` ${name}="${escapeHtml(value)}"`)
  return `<template data-script><script${written.join('')}>${code}</script></template>`
}

/** An inline script moves to a file, to run under a policy that forbids inline ones. */
function holdScript(attributes: Record<string, string>, code: string, publish: Publish): string {
  const { type, ...others } = attributes
  const classic = type === 'module' ? inModuleScope(code) : code
  const hasImports = type === 'module' && !isClassicScript(classic)
  if (attributes.src !== undefined || hasImports) return heldScript(attributes, code)
  return heldScript({
    ...others,
    src: publish(hashedAsset('demo.js', classic)),
    ...(type === 'module' && { defer: '' }),
  })
}

/** Holds back the scripts of a demo. */
export function holdScripts(html: string, publish: Publish): string {
  if (!/<script/i.test(html)) return html
  const document = parseDocument(html, { withStartIndices: true, withEndIndices: true })
  let result = ''
  let copied = 0
  for (const script of DomUtils.getElementsByTagName('script', document)) {
    const { attribs } = script
    if (!isJavaScript(attribs)) continue
    result += html.slice(copied, script.startIndex ?? 0) + holdScript(attribs, DomUtils.textContent(script), publish)
    copied = (script.endIndex ?? 0) + 1
  }
  return result + html.slice(copied)
}
