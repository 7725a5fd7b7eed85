import type { FrameMessage, PageMessage } from '../../../model/frame-message.ts'
import { FRAME_NAME } from '../../../support/frames.ts'

/** Whether the frame is in one of the site's pages or embeds, served over HTTP. */
export const hasServingPage = parent !== window && window.name === FRAME_NAME && location.protocol !== 'file:'

export function post(message: FrameMessage, ports: MessagePort[] = []): void {
  parent.postMessage(message, '*', ports)
}

export function onPageMessage(listener: (message: PageMessage) => void): void {
  addEventListener('message', ({ source, data }: MessageEvent<PageMessage>) => source === parent && listener(data))
}

/** Waits until the page lets the frame start. */
export function greetPage(isHeavy: boolean): Promise<void> {
  return new Promise((resolve) => {
    onPageMessage(({ type }) => type === 'start' && resolve())
    post({ type: 'hello', isHeavy })
  })
}
