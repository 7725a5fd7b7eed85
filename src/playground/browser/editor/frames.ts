import type { BackgroundMessage, FrameMessage, RestyleMessage } from '../../../model/frame-message.ts'
import { all, postToFrame } from '../../../support/dom.ts'
import { FRAME_SELECTOR } from '../../../support/frames.ts'

type FrameEdits = Omit<RestyleMessage, 'type'>
type LibraryEdits = Pick<RestyleMessage, 'libraryCss' | 'propertyCss'>

/** The frames of a site share a thread, so those out of sight are restyled one at a time. */
const HIDDEN_FRAME_PAUSE_MS = 50

/** Keeps each demo's frame in step with the reader's changes, even one that loads later. */
export class Frames {
  private library: LibraryEdits = { libraryCss: null, propertyCss: '' }
  private readonly edits = new Map<HTMLElement, FrameEdits>()
  /** Each frame, and the figure whose demo it shows, if that can be edited. */
  private readonly figures = new Map<HTMLIFrameElement, HTMLElement | null>()
  /** What each frame has not been sent yet. */
  private readonly unsent = new Map<HTMLIFrameElement, LibraryEdits>()
  private timer?: ReturnType<typeof setTimeout>

  constructor() {
    for (const frame of all<HTMLIFrameElement>(FRAME_SELECTOR)) this.figures.set(frame, frame.closest('[data-demo]'))
    addEventListener('message', ({ data, source }: MessageEvent<FrameMessage | undefined>) => {
      const frame = data?.type === 'ready' && [...this.figures.keys()].find((each) => each.contentWindow === source)
      if (frame) this.sendState(frame)
    })
  }

  get demos(): HTMLElement[] {
    return [...new Set(this.figures.values())].filter((figure) => figure !== null)
  }

  /** A second frame of a demo, which gets the same updates as the first. */
  copyOf(figure: HTMLElement): HTMLIFrameElement {
    const frame = figure.querySelector('iframe')?.cloneNode() as HTMLIFrameElement
    for (const name of ['style', 'id', 'class', 'height', 'srcdoc']) frame.removeAttribute(name)
    for (const other of this.figures.keys()) if (!other.isConnected) this.figures.delete(other)
    this.figures.set(frame, figure)
    return frame
  }

  restyleAll(parts: LibraryEdits): void {
    if (isAlreadyIn(this.library, parts)) return
    this.library = { ...this.library, ...parts }
    for (const frame of this.figures.keys()) this.unsent.set(frame, { ...this.unsent.get(frame), ...parts })
    this.sendUnsent(0)
  }

  restyle(figure: HTMLElement, parts: FrameEdits): void {
    const before = this.edits.get(figure) ?? {}
    if (isAlreadyIn(before, parts)) return
    this.edits.set(figure, { ...before, ...parts })
    for (const [frame, owner] of this.figures) if (owner === figure) postToFrame(frame, { type: 'restyle', ...parts })
  }

  /** Restyles every frame in sight, and `hiddenCount` of the others. */
  private sendUnsent(hiddenCount: number): void {
    const frames = [...this.unsent.keys()]
    const hidden = frames.filter((frame) => !isInViewport(frame))
    for (const frame of [...frames.filter(isInViewport), ...hidden.slice(0, hiddenCount)]) {
      postToFrame(frame, { type: 'restyle', ...this.unsent.get(frame) })
      this.unsent.delete(frame)
    }
    clearTimeout(this.timer)
    if (this.unsent.size > 0) this.timer = setTimeout(() => this.sendUnsent(1), HIDDEN_FRAME_PAUSE_MS)
  }

  private sendState(frame: HTMLIFrameElement): void {
    const figure = this.figures.get(frame)
    const edits = figure && this.edits.get(figure)
    if (figure && !figure.contains(frame)) {
      const choice = themeOf(figure)
      frame.style.colorScheme = choice.background
      postToFrame(frame, choice)
    }
    this.unsent.delete(frame)
    const { libraryCss, propertyCss } = this.library
    if (edits || libraryCss !== null || propertyCss) postToFrame(frame, { type: 'restyle', ...this.library, ...edits })
  }
}

function isAlreadyIn(state: FrameEdits, parts: FrameEdits): boolean {
  return Object.entries(parts).every(([name, part]) => part === (state[name as keyof FrameEdits] ?? null))
}

function themeOf(figure: HTMLElement): BackgroundMessage {
  const background = figure.querySelector('[data-background][aria-pressed=true]') ? 'dark' : 'light'
  return { type: 'background', background, theme: figure.querySelector('select')?.value }
}

function isInViewport(frame: HTMLIFrameElement): boolean {
  const { top, bottom } = frame.getBoundingClientRect()
  return bottom > 0 && top < innerHeight
}
