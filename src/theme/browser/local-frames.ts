import { FRAME_SELECTOR } from '../../support/frames.ts'

/**
 * A frame without an origin may not load local files, so on file:// demos keep theirs. Browsers give every local file
 * an origin of its own, so a demo still cannot reach the page.
 */
export function letLocalFramesLoad(): void {
  if (location.protocol !== 'file:') return
  // Frames are caught as they are parsed, before their first load can fail.
  const observer = new MutationObserver(() => {
    for (const frame of document.querySelectorAll<HTMLIFrameElement>(
      `${FRAME_SELECTOR}:not([sandbox~=allow-same-origin])`,
    )) {
      frame.sandbox.add('allow-same-origin')
      frame.setAttribute('src', frame.getAttribute('src') ?? '')
    }
  })
  observer.observe(document, { childList: true, subtree: true })
  addEventListener('load', () => observer.disconnect())
}
