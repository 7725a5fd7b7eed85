import { addContentSecurityPolicy } from './csp.ts'

/**
 * In a tab of its own, a demo has the site's origin, which its scripts must never get.
 * They are blocked here, and a demo that has any is shown in a sandbox that fills the window.
 */
export function protectStandaloneDemo(): void {
  addContentSecurityPolicy("script-src 'none'; object-src 'none'")
  addEventListener('DOMContentLoaded', () => {
    if (!/<script|\son\w+=/.test(document.body.innerHTML)) return
    const frame = Object.assign(document.createElement('iframe'), { title: 'Demo', src: '?framed' })
    frame.setAttribute('sandbox', 'allow-scripts allow-forms')
    frame.style.cssText = 'position:fixed;inset:0;width:100%;height:100%;border:0'
    document.body.replaceChildren(frame)
  })
}
