import type { FrameMessage, PageMessage } from '../../../model/frame-message.ts'
import { watchHeight } from './height.ts'
import { createRestyle } from './restyle.ts'
import { protectStandaloneDemo } from './standalone.ts'

function post(message: FrameMessage): void {
  parent.postMessage(message, '*')
}

/** A demo's links and forms are for show: following one would replace the demo. */
function preventNavigation(): void {
  addEventListener('click', (event) => {
    if (event.target instanceof Element && event.target.closest('a[href]:not([href^="#"]), a[href="#"]'))
      event.preventDefault()
  })
  addEventListener('submit', (event) => {
    const method = event.submitter?.getAttribute('formmethod') ?? (event.target as HTMLFormElement).method
    if (method !== 'dialog') event.preventDefault()
  })
}

function connectToPage(): void {
  const restyle = createRestyle()
  const report = watchHeight((height) => post({ type: 'height', height }))
  const postReady = (): void => {
    post({ type: 'ready' })
    report()
  }
  addEventListener('message', ({ source, data }: MessageEvent<PageMessage>) => {
    if (source !== parent) return
    if (data.type === 'ping') postReady()
    if (data.type === 'background') document.documentElement.dataset.background = data.background
    if (data.type !== 'restyle') return
    restyle(data)
    report()
    post({ type: 'painted' })
  })
  preventNavigation()
  postReady()
}

const isSandboxed = location.protocol === 'file:' || (window.origin === 'null' && parent !== window)
if (isSandboxed) addEventListener('DOMContentLoaded', connectToPage)
else protectStandaloneDemo()
