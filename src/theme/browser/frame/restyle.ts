import type { RestyleMessage } from '../../../model/frame-message.ts'
import { allowedSources, DEMO_END, DEMO_START } from '../../../support/frames.ts'
import { loadImages, withLoadableUrls } from './assets.ts'
import { addContentSecurityPolicy } from './csp.ts'
import { post } from './page.ts'
import { runScripts, SCRIPT_TEMPLATE } from './scripts.ts'

const TYPING_PAUSE_MS = 700

/** Returns the function that swaps the demo's markup for an edited one, and back. */
function createMarkupSwap(): (html: string | null) => void {
  const body = document.body.innerHTML
  const start = body.lastIndexOf(DEMO_START) + DEMO_START.length
  const end = body.indexOf(DEMO_END, start)
  const built = body.slice(start, end)
  const libraryScript = document.head.querySelector(SCRIPT_TEMPLATE)
  let shown = built
  let reload: ReturnType<typeof setTimeout> | undefined

  return (html) => {
    if ((html ?? built) === shown) return
    shown = html ?? built
    // Unlike innerHTML, a fragment runs its scripts.
    document.body.replaceChildren(
      document.createRange().createContextualFragment(body.slice(0, start) + shown + body.slice(end)),
    )
    void loadImages()
    if (libraryScript?.isConnected) return
    clearTimeout(reload)
    // The library's scripts have set up the old markup, and running them twice would double their listeners.
    if (libraryScript) reload = setTimeout(() => post({ type: 'reload' }), TYPING_PAUSE_MS)
    else void runScripts()
  }
}

/** Returns the function that swaps the demo's styles and markup for edited ones, and back. */
export function createRestyle(origins: string[]): (message: RestyleMessage) => Promise<void> {
  const demoStyle = document.querySelector('[data-demo-css]') as HTMLStyleElement
  const builtDemoCss = demoStyle.textContent
  const fonts = document.createElement('style')
  const library = document.createElement('style')
  const properties = document.createElement('style')
  const builtLibrary = (): HTMLStyleElement | null => document.querySelector('[data-library-css]')
  const swapMarkup = createMarkupSwap()
  let applied = Promise.resolve()
  let hasPolicy = false
  demoStyle.after(properties)

  async function applyStyles({ fontCss, libraryCss, demoCss, propertyCss }: RestyleMessage): Promise<void> {
    if (!library.isConnected) (builtLibrary() ?? demoStyle).before(fonts, library)
    if (fontCss !== undefined) fonts.textContent = fontCss
    if (libraryCss !== undefined) {
      library.textContent = await withLoadableUrls(libraryCss ?? '')
      builtLibrary()?.setAttribute('media', libraryCss === null ? 'all' : 'not all')
    }
    if (demoCss !== undefined) demoStyle.textContent = await withLoadableUrls(demoCss ?? builtDemoCss)
    if (propertyCss !== undefined) properties.textContent = propertyCss
  }

  return (message) => {
    // The styles may come from a stranger's link. The demo's own scripts do not, and may not have loaded yet.
    const scripts = "script-src * data: blob: 'unsafe-inline' 'unsafe-eval'"
    if (!hasPolicy) addContentSecurityPolicy(`default-src ${allowedSources(origins)} 'unsafe-inline'; ${scripts}`)
    hasPolicy = true
    if (message.html !== undefined) swapMarkup(message.html)
    applied = applied.then(() => applyStyles(message))
    return applied
  }
}
