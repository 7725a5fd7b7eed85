import type { FrameMessage, RestyleMessage } from '../../model/frame-message.ts'
import { all, postToFrame } from '../../support/dom.ts'
import { FRAME_SELECTOR } from '../../support/frames.ts'
import type { DevMessage, FrameChange } from './messages.ts'

const frames = (): HTMLIFrameElement[] => all(FRAME_SELECTOR)

function restyle(frame: HTMLIFrameElement, parts: Omit<RestyleMessage, 'type'>): void {
  postToFrame(frame, { type: 'restyle', ...parts })
}

/** Gives a function that restyles every demo of the page, those that load later too. Fonts come before their styles. */
export function libraryStyler(servedPath: string | undefined): (message: Extract<DevMessage, { css: string }>) => void {
  let shownPath = servedPath
  let fontCss = ''
  let shown: Pick<RestyleMessage, 'libraryCss' | 'fontCss'> | undefined
  addEventListener('message', ({ source, data }: MessageEvent<FrameMessage | undefined>) => {
    if (!shown || data?.type !== 'ready') return
    const frame = frames().find(({ contentWindow }) => contentWindow === source)
    if (frame) restyle(frame, shown)
  })
  return (message) => {
    if (message.type === 'fonts') fontCss = message.css
    else if (message.path !== shownPath) {
      const change = { libraryCss: message.css, fontCss: fontCss === shown?.fontCss ? undefined : fontCss }
      shownPath = message.path
      shown = { libraryCss: message.css, fontCss }
      for (const frame of frames()) restyle(frame, change)
    }
  }
}

export function updateFrames(changes: FrameChange[], root: URL): void {
  const byPath = new Map(changes.map((change) => [decodeURI(root.pathname) + change.path, change]))
  for (const frame of frames()) {
    const change = byPath.get(decodeURIComponent(new URL(frame.src).pathname))
    if (change?.css !== undefined) restyle(frame, { demoCss: change.css })
    // Setting `src` loads it again, and runs the scripts of the new markup.
    else if (change) frame.setAttribute('src', frame.getAttribute('src') ?? '')
  }
}
