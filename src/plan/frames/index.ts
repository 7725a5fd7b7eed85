import type { Diagnostic } from '../../model/diagnostic.ts'
import type { FrameSetup, LibraryThemes } from '../../model/frame.ts'
import type { Options } from '../../model/options.ts'
import type { Frame } from '../../model/site.ts'
import type { SiteFile } from '../../model/site-file.ts'
import { applyUrlMap } from '../../sass/css-urls.ts'
import { isExternal } from '../../support/links.ts'
import type { DemoStylesheet } from '../demo-stylesheet.ts'
import { ConfiguredFiles } from './configured-files.ts'
import { readHead } from './head.ts'
import { sanitizeMarkup } from './sanitize.ts'
import { heldScript, holdScripts, type Publish } from './scripts.ts'
import { createSprite } from './sprite.ts'
import { parseWrapper } from './wrapper.ts'

interface PlannedFrames {
  setup: FrameSetup
  frames: Frame[]
  files: SiteFile[]
  inputs: string[]
  diagnostics: Diagnostic[]
}

const HEAVY_CSS_LENGTH = 500_000

function originsOf(urls: string[]): string[] {
  const parsed = urls.filter(isExternal).flatMap((url) => URL.parse(url, 'https://host.invalid') ?? [])
  return [...new Set(parsed.filter(({ protocol }) => /^https?:$/.test(protocol)).map(({ origin }) => origin))]
}

/** The dev server plans every frame on each save, and renders few. */
function sanitized(frame: Frame): Frame {
  return {
    ...frame,
    unsanitized: frame.html,
    get html() {
      return sanitizeMarkup(frame.html)
    },
  }
}

/** Makes the demos ready for their frames, and gathers what the config adds to each. */
export function planFrames(
  demos: Frame[],
  library: DemoStylesheet | undefined,
  themes: LibraryThemes,
  options: Options,
): PlannedFrames {
  const { scripts = [], styles = [] } = options.demos
  const files: SiteFile[] = []
  const publish: Publish = (file) => {
    files.push(file)
    return `../${file.path}`
  }
  const configured = new ConfiguredFiles(options.projectRoot, publish)
  const head = readHead(options.demos.head ?? [], options.projectRoot, configured)
  const scriptUrls = scripts.flatMap((script) =>
    /^https?:/i.test(script) ? script : (configured.script(script) ?? []),
  )
  const styleUrls = styles.map((style) => (/^https?:/i.test(style) ? style : configured.stylesheet(style)))
  const sprite = createSprite(head.body.join(''))
  const prepare = (html: string): string => holdScripts(sprite.withLocalReferences(html), publish)
  const wrapper = parseWrapper(options.demos.wrapper)

  const setup: FrameSetup = {
    ...wrapper,
    before: prepare(wrapper.before),
    after: prepare(wrapper.after),
    stylesheets: [...head.stylesheets, ...styleUrls],
    head: [...head.tags, ...scriptUrls.map((src) => heldScript({ src }))].join(''),
    settings: {
      themes,
      origins: originsOf([...head.urls, ...scriptUrls, ...styleUrls]),
      isHeavy: String(library?.stylesheet.content() ?? '').length > HEAVY_CSS_LENGTH,
    },
  }
  const frames = demos.map((demo) => {
    const html = demo.origin === 'found' ? sprite.withLocalReferences(demo.html) : prepare(demo.html)
    const css = applyUrlMap(demo.css, library?.urlMap ?? {})
    const frame = { ...demo, html, css, sprite: sprite.markupFor(setup.before + html + setup.after) || undefined }
    return demo.origin === 'found' ? sanitized(frame) : frame
  })
  return { setup, frames, files, inputs: configured.inputs, diagnostics: configured.diagnostics }
}
