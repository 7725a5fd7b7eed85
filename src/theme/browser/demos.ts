import type { FrameMessage, PageMessage } from '../../model/frame-message.ts'
import { isDark, onSchemeChange } from './color-scheme.ts'
import { setUpWidthControls } from './demo-width.ts'

/** A taller demo scrolls. The limit keeps a demo's script from stretching the page without end. */
const MAX_HEIGHT = 1600

function setUpDemo(demo: HTMLElement, frame: HTMLIFrameElement): void {
  const toggle = demo.querySelector('[data-background]')
  const post = (message: PageMessage): void => frame.contentWindow?.postMessage(message, '*')
  let chosen: boolean | undefined
  const dark = (): boolean => chosen ?? ('adaptive' in demo.dataset && isDark())

  function showBackground(): void {
    const background = dark() ? 'dark' : 'light'
    toggle?.setAttribute('aria-pressed', String(dark()))
    frame.style.colorScheme = background
    post({ type: 'background', background })
  }

  addEventListener('message', ({ source, data }: MessageEvent<FrameMessage | undefined>) => {
    if (source !== frame.contentWindow) return
    if (data?.type === 'ready') showBackground()
    if (data?.type === 'height') frame.style.height = `${Math.min(Number(data.height), MAX_HEIGHT)}px`
  })
  toggle?.addEventListener('click', () => {
    chosen = !dark()
    showBackground()
  })
  onSchemeChange(showBackground)
  setUpWidthControls(demo)
  showBackground()
  post({ type: 'ping' })
}

export function setUpDemos(root: HTMLElement): void {
  for (const demo of root.querySelectorAll<HTMLElement>('[data-demo]')) {
    const frame = demo.querySelector('iframe')
    if (frame) setUpDemo(demo, frame)
  }
}
