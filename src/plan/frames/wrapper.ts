import { DomUtils, parseDocument } from 'htmlparser2'
import type { FrameSetup } from '../../model/frame.ts'
import type { DemoWrapper } from '../../model/options.ts'

type Wrapper = Pick<FrameSetup, 'htmlAttributes' | 'bodyAttributes' | 'before' | 'after'>

const PLACEHOLDER = /\{\{\s*demo\s*\}\}/
const ROOT_TAGS = /<!doctype[^>]*>|<head\b[\s\S]*?<\/head>|<\/?(?:html|body)\b(?:"[^"]*"|'[^']*'|[^>])*>/gi
const CLOSING_TAGS = /(?:<\/[\w-]+>\s*)*$/

/** Without a placeholder, the demo goes into the last and innermost element. */
function split(markup: string): [string, string] {
  const { index, 0: found } = PLACEHOLDER.exec(markup) ?? { index: markup.search(CLOSING_TAGS), 0: '' }
  return [markup.slice(0, index), markup.slice(index + found.length)]
}

export function parseWrapper({ html, body, markup = '' }: DemoWrapper = {}): Wrapper {
  const document = parseDocument(markup)
  const attributesOf = (tag: string, classes: string | undefined): Record<string, string> => {
    const written = DomUtils.getElementsByTagName(tag, document)[0]?.attribs ?? {}
    return classes ? { ...written, class: `${written.class ?? ''} ${classes}`.trim() } : written
  }
  const [before, after] = split(markup.replace(ROOT_TAGS, '').trim())
  return { htmlAttributes: attributesOf('html', html), bodyAttributes: attributesOf('body', body), before, after }
}
