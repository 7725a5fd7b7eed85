import type { FrameSettings } from '../../../model/frame.ts'
import { loadImages } from './assets.ts'
import { watchHeight } from './height.ts'
import { greetPage, hasServingPage, onPageMessage, post } from './page.ts'
import { createRestyle } from './restyle.ts'
import { runScriptsAsOnLoad } from './scripts.ts'
import { blockScripts, showInSandbox } from './standalone.ts'
import { loadStylesheets } from './styles.ts'
import { createThemeSwitch } from './themes.ts'

const root = document.documentElement
const isSandboxed = location.protocol === 'file:' || (window.origin === 'null' && parent !== window)

/** A demo's links and forms are for show: following one would replace the demo. */
function preventNavigation(): void {
  addEventListener('click', (event) => {
    const link = event.composedPath().find((node) => node instanceof Element && node.matches(':any-link'))
    if (!link || event.defaultPrevented) return
    event.preventDefault()
    // Behind a login the document has a base URL, against which even a fragment would lead away.
    const href = (link as Element).getAttribute('href') ?? ''
    if (/^#./.test(href)) location.replace(location.href.replace(/#.*/, '') + href)
  })
  addEventListener('submit', (event) => {
    const method = event.submitter?.getAttribute('formmethod') ?? (event.target as HTMLFormElement).method
    if (method !== 'dialog') event.preventDefault()
  })
}

/** Returns the function that reports the demo's height. */
function connectToPage({ themes, origins }: FrameSettings): () => void {
  const restyle = createRestyle(origins)
  const switchTheme = createThemeSwitch(themes)
  const report = watchHeight((height) => root.hasAttribute('data-loading') || post({ type: 'height', height }))
  const postReady = (): void => post({ type: 'ready', themes: themes.others })
  onPageMessage(async (message) => {
    if (message.type === 'ping') postReady()
    if (message.type === 'background') switchTheme(message)
    if (message.type === 'restyle') {
      await restyle(message)
      post({ type: 'painted' })
    }
    report()
  })
  preventNavigation()
  postReady()
  return report
}

async function start(): Promise<void> {
  const stylesheets = document.querySelector('noscript[data-frame]') as HTMLElement
  const settings: FrameSettings = JSON.parse(stylesheets.dataset.frame ?? '')
  if (hasServingPage) await greetPage(settings.isHeavy)
  if (!isSandboxed) showInSandbox()
  const report = isSandboxed ? connectToPage(settings) : undefined
  await Promise.all([loadStylesheets(stylesheets), loadImages()])
  root.removeAttribute('data-loading')
  root.style.removeProperty('display')
  report?.()
  if (isSandboxed) await runScriptsAsOnLoad()
}

if (!isSandboxed) blockScripts()
// Without this, the demo would show unstyled, and then run every transition on its way to its styles.
root.setAttribute('data-loading', '')
root.style.display = 'none'
if (document.readyState === 'loading') addEventListener('DOMContentLoaded', start, { once: true })
else void start()
