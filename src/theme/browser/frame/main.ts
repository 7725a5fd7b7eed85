import type { FrameMessage, PageMessage } from '../../../model/frame-message.ts'
import { standAlone } from './alone.ts'
import { watchHeight } from './height.ts'
import { createRestyle } from './restyle.ts'

function post(message: FrameMessage): void {
  parent.postMessage(message, '*')
}

/** A demo's links and forms are for show: following one would replace the demo. */
function stayPut(): void {
  addEventListener('click', (event) => {
    if (event.target instanceof Element && event.target.closest('a[href]:not([href^="#"]), a[href="#"]'))
      event.preventDefault()
  })
  addEventListener('submit', (event) => {
    const method = event.submitter?.getAttribute('formmethod') ?? (event.target as HTMLFormElement).method
    if (method !== 'dialog') event.preventDefault()
  })
}

function connect(): void {
  const restyle = createRestyle()
  const report = watchHeight((height) => post({ type: 'height', height }))
  const announce = (): void => {
    post({ type: 'ready' })
    report()
  }
  addEventListener('message', ({ source, data }: MessageEvent<PageMessage>) => {
    if (source !== parent) return
    if (data.type === 'hello') announce()
    if (data.type === 'ground') document.documentElement.dataset.ground = data.ground
    if (data.type !== 'restyle') return
    restyle(data)
    report()
    post({ type: 'painted' })
  })
  stayPut()
  announce()
}

const isSealed = location.protocol === 'file:' || (window.origin === 'null' && parent !== window)
if (isSealed) addEventListener('DOMContentLoaded', connect)
else standAlone()
