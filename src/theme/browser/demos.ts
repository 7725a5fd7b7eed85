import type { FrameMessage } from '../../model/frame-message.ts'
import { all, postToFrame } from '../../support/dom.ts'
import { setUpThemeControls } from './demo-themes.ts'
import { setUpWidthControls } from './demo-width.ts'

/** A taller demo scrolls. The limit keeps a demo's script from stretching the page without end. */
const MAX_HEIGHT = 1600

/** `owner` holds the frames and the controls that they share. */
function setUpFrames(owner: HTMLElement): void {
  const frames = all<HTMLIFrameElement>('iframe', owner)
  const themes = setUpThemeControls(owner, () => frames.forEach(showTheme))

  function showTheme(frame: HTMLIFrameElement): void {
    const choice = themes.choice()
    // This is also what `prefers-color-scheme` reports inside the frame.
    frame.style.colorScheme = choice.background
    postToFrame(frame, choice)
  }

  addEventListener('message', ({ source, data }: MessageEvent<FrameMessage | undefined>) => {
    const frame = frames.find(({ contentWindow }) => contentWindow === source)
    if (!frame) return
    if (data?.type === 'height') frame.style.height = `${Math.min(Number(data.height), MAX_HEIGHT)}px`
    if (data?.type !== 'ready') return
    themes.offer(data.themes)
    showTheme(frame)
  })
  for (const frame of frames) {
    showTheme(frame)
    postToFrame(frame, { type: 'ping' })
  }
}

export function setUpDemos(root: HTMLElement): void {
  for (const owner of all('[data-demo], [data-demo-gallery]', root)) setUpFrames(owner)
  for (const demo of all('[data-demo]', root)) setUpWidthControls(demo)
}
