import type { FrameMessage, PageMessage } from '../../model/frame-message.ts'
import { connectWidth } from './demo-width.ts'
import { isDark, onSchemeChange } from './scheme.ts'

/** A taller demo scrolls. A frame's word is not trusted with the page's layout. */
const TALLEST = 1600

function connectDemo(demo: HTMLElement, frame: HTMLIFrameElement): void {
  const toggle = demo.querySelector('[data-ground]')
  const post = (message: PageMessage): void => frame.contentWindow?.postMessage(message, '*')
  let chosen: boolean | undefined
  const dark = (): boolean => chosen ?? ('adaptive' in demo.dataset && isDark())

  function showGround(): void {
    const ground = dark() ? 'dark' : 'light'
    toggle?.setAttribute('aria-pressed', String(dark()))
    frame.style.colorScheme = ground
    post({ type: 'ground', ground })
  }

  addEventListener('message', ({ source, data }: MessageEvent<FrameMessage | undefined>) => {
    if (source !== frame.contentWindow) return
    if (data?.type === 'ready') showGround()
    if (data?.type === 'height') frame.style.height = `${Math.min(Number(data.height), TALLEST)}px`
  })
  toggle?.addEventListener('click', () => {
    chosen = !dark()
    showGround()
  })
  onSchemeChange(showGround)
  connectWidth(demo)
  showGround()
  post({ type: 'hello' })
}

export function connectDemos(root: HTMLElement): void {
  for (const demo of root.querySelectorAll<HTMLElement>('[data-demo]')) {
    const frame = demo.querySelector('iframe')
    if (frame) connectDemo(demo, frame)
  }
}
