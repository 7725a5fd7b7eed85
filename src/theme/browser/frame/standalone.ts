import { element } from '../../../support/dom.ts'
import { FRAME_NAME, FRAME_SANDBOX } from '../../../support/frames.ts'
import { hostFrames } from '../frame-host/index.ts'
import { LOADER_HASH } from '../frame-host/loader.ts'
import { addContentSecurityPolicy } from './csp.ts'
import { SCRIPT_TEMPLATE } from './scripts.ts'

/**
 * In a tab of its own, a demo has the site's origin, which its scripts must never get. Markup cannot make a `blob:` URL,
 * so the sources that are left serve only the sandbox below, which inherits this policy when it is behind a login.
 */
export function blockScripts(): void {
  addContentSecurityPolicy(`script-src blob: '${LOADER_HASH}'; object-src 'none'`)
}

/** A demo that has scripts is shown in a sandbox that fills the window. */
export function showInSandbox(): void {
  if (!document.querySelector(SCRIPT_TEMPLATE) && !/<script|\son\w+=/.test(document.body.innerHTML)) return
  const frame = element('iframe', { name: FRAME_NAME, title: document.title, src: '?framed', sandbox: FRAME_SANDBOX })
  frame.style.cssText = 'position:fixed;inset:0;width:100%;height:100%;border:0'
  hostFrames()
  document.body.replaceChildren(frame)
}
