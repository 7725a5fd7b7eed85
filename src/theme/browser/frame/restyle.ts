import type { RestyleMessage } from '../../../model/frame-message.ts'
import { addContentSecurityPolicy } from './csp.ts'

const OWN_HOST_ONLY = "default-src 'self' data: blob: 'unsafe-inline'"

/** Returns the function that swaps the demo's styles and markup for edited ones, and back. */
export function createRestyle(): (message: RestyleMessage) => void {
  const builtLibrary = document.querySelector<HTMLLinkElement>('[data-library-css]')
  const demoStyle = document.querySelector('[data-demo-css]')
  const editedFonts = document.createElement('style')
  const editedLibrary = document.createElement('style')
  const built = { css: demoStyle?.textContent ?? '', html: document.body.innerHTML }
  let html = built.html
  let hasPolicy = false
  demoStyle?.before(editedFonts, editedLibrary)

  return (message) => {
    if (!hasPolicy) addContentSecurityPolicy(OWN_HOST_ONLY)
    hasPolicy = true
    if (message.fontCss !== undefined) editedFonts.textContent = message.fontCss
    if (message.libraryCss !== undefined) {
      // The built stylesheet sits in the assets folder, and its URLs are relative to that.
      editedLibrary.textContent = (message.libraryCss ?? '').replace(
        /url\((["']?)(?=[\w-]+\.[\w.-]+["')?#])/g,
        'url($1../assets/',
      )
      if (builtLibrary) builtLibrary.media = message.libraryCss === null ? 'all' : 'not all'
    }
    if (message.demoCss !== undefined) demoStyle?.replaceChildren(message.demoCss ?? built.css)
    if (message.html !== undefined && (message.html ?? built.html) !== html) {
      html = message.html ?? built.html
      // Unlike innerHTML, a fragment runs its scripts.
      document.body.replaceChildren(document.createRange().createContextualFragment(html))
    }
  }
}
