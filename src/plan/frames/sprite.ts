import { DomUtils, parseDocument } from 'htmlparser2'

/** Every frame holds its own copy, so a larger sprite is cut down to the symbols that the demo names. */
const WHOLE_SPRITE_BYTES = 20_000
const USE_OF_FILE = /(<use\b[^<>]*?\s(?:xlink:)?href\s*=\s*["'])[^"'#]+#([^"']+)/gi
const SYMBOL = /<symbol\b[^>]*?\sid\s*=\s*["']([^"']+)[\s\S]*?<\/symbol>/gi
const FRAGMENT = /(?<=#)[\w:.-]+/g

export interface Sprite {
  /** Browsers load the file of a `<use>` only from its own origin, which a sandboxed frame lacks. */
  withLocalReferences(html: string): string
  /** The hidden HTML that the demo's references lead to. */
  markupFor(html: string): string
}

/** `markup` is the part of `demos.head` that belongs in the body, which is usually an SVG sprite. */
export function createSprite(markup: string): Sprite {
  const elements = DomUtils.findAll(({ attribs }) => 'id' in attribs, parseDocument(markup).children)
  const ids = new Set(elements.map(({ attribs }) => attribs.id))
  const symbols = new Map([...markup.matchAll(SYMBOL)].map(([symbol, id]) => [id, symbol]))
  const withoutSymbols = markup.replace(SYMBOL, '')

  function partFor(html: string): string {
    const wanted = new Set<string>(html.match(FRAGMENT))
    // A symbol may use others, and a set's loop visits what is added to it.
    for (const id of wanted) for (const inner of symbols.get(id)?.match(FRAGMENT) ?? []) wanted.add(inner)
    return `${withoutSymbols}<svg>${[...wanted].map((id) => symbols.get(id) ?? '').join('')}</svg>`
  }

  return {
    withLocalReferences: (html) =>
      html.replace(USE_OF_FILE, (whole, start: string, id: string) => (ids.has(id) ? `${start}#${id}` : whole)),
    markupFor(html) {
      if (!markup) return ''
      const part = markup.length > WHOLE_SPRITE_BYTES ? partFor(html) : markup
      // Under `display: none`, a sprite's gradients would not be drawn.
      return `<div aria-hidden="true" style="position:absolute;width:0;height:0;overflow:hidden">${part}</div>`
    },
  }
}
