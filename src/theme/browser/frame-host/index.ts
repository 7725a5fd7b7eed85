import type { FrameMessage } from '../../../model/frame-message.ts'
import { all, postToFrame } from '../../../support/dom.ts'
import { FRAME_SELECTOR } from '../../../support/frames.ts'
import { assetFor } from './assets.ts'
import { loadThroughPage } from './login.ts'
import { reloadFrame } from './reload.ts'

const START_WITHIN = '25%'
const UNLOAD_BEYOND = '100%'
/** Each embed brings its own copy of this script, and they share one host. */
const HOST = Symbol.for('sassfolio-frame-host')

const greeted = new WeakSet<Window>()

function start(frame: HTMLIFrameElement): void {
  postToFrame(frame, { type: 'start' })
}

/** Calls `act` once, when the frame is within `margin` of the window or, with `isNear` false, when it no longer is. */
function whenNear(frame: HTMLIFrameElement, margin: string, isNear: boolean, act: () => void): void {
  const observer = new IntersectionObserver(
    (entries) => {
      if (entries.at(-1)?.isIntersecting !== isNear) return
      observer.disconnect()
      act()
    },
    { rootMargin: margin },
  )
  observer.observe(frame)
}

/** Every frame parses the stylesheet for itself, so a gallery of them would fill the memory with a large one. */
function runWhileNear(frame: HTMLIFrameElement): void {
  whenNear(frame, START_WITHIN, true, () => {
    start(frame)
    whenNear(frame, UNLOAD_BEYOND, false, () => reloadFrame(frame))
  })
}

async function answer({ source, data, ports }: MessageEvent<FrameMessage | undefined>): Promise<void> {
  const frame = all<HTMLIFrameElement>(FRAME_SELECTOR).find(({ contentWindow }) => contentWindow === source)
  if (!frame) return
  if (data?.type === 'hello') {
    greeted.add(source as Window)
    if (data.isHeavy && 'gallery' in frame.dataset) runWhileNear(frame)
    else start(frame)
  }
  if (data?.type === 'reload') reloadFrame(frame)
  if (data?.type === 'asset') ports[0]?.postMessage(await assetFor(frame, data.name))
}

function onLoad({ target }: Event): void {
  if (!(target instanceof HTMLIFrameElement) || !target.matches(FRAME_SELECTOR)) return
  if (target.contentWindow && !greeted.has(target.contentWindow)) void loadThroughPage(target)
}

/** Starts the page's demos and gives them their files. Local files load without its help. */
export function hostFrames(): void {
  if (location.protocol === 'file:' || HOST in window) return
  Reflect.set(window, HOST, true)
  addEventListener('message', answer)
  document.addEventListener('load', onLoad, true)
  // An embed's script runs late, when a frame may already have loaded and said hello.
  for (const frame of all<HTMLIFrameElement>(FRAME_SELECTOR)) {
    start(frame)
    void loadThroughPage(frame)
  }
}
