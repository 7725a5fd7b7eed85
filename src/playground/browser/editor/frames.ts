import type { FrameMessage, PageMessage, RestyleMessage } from '../../../model/frame-message.ts'
import { all } from '../../../support/dom.ts'

type FrameEdits = Omit<RestyleMessage, 'type'>

/** Keeps each demo's frame in step with the reader's changes, even one that loads later. */
export class Frames {
  private libraryCss: string | null = null
  private readonly edits = new Map<HTMLElement, FrameEdits>()
  /** Each frame, and the figure whose demo it shows. */
  private readonly figures = new Map<HTMLIFrameElement, HTMLElement>()

  constructor() {
    for (const frame of all<HTMLIFrameElement>('figure[data-demo] iframe')) {
      this.figures.set(frame, frame.closest('figure') as HTMLElement)
    }
    addEventListener('message', ({ data, source }: MessageEvent<FrameMessage | undefined>) => {
      const frame = data?.type === 'ready' && [...this.figures.keys()].find((each) => each.contentWindow === source)
      if (frame) this.sendState(frame)
    })
  }

  get demos(): HTMLElement[] {
    return [...new Set(this.figures.values())]
  }

  /** A second frame of a demo, which gets the same updates as the first. */
  copyOf(figure: HTMLElement): HTMLIFrameElement {
    const frame = figure.querySelector('iframe')?.cloneNode() as HTMLIFrameElement
    for (const name of ['style', 'id', 'class', 'height']) frame.removeAttribute(name)
    for (const other of this.figures.keys()) if (!other.isConnected) this.figures.delete(other)
    this.figures.set(frame, figure)
    return frame
  }

  restyleAll(libraryCss: string | null): void {
    if (libraryCss === this.libraryCss) return
    this.libraryCss = libraryCss
    // The visible frames go first, as frames of one site share a thread.
    const frames = [...this.figures.keys()].sort((a, b) => Number(isInViewport(b)) - Number(isInViewport(a)))
    for (const frame of frames) post(frame, { type: 'restyle', libraryCss })
  }

  restyle(figure: HTMLElement, parts: FrameEdits): void {
    const before = this.edits.get(figure) ?? {}
    if (Object.entries(parts).every(([name, part]) => part === (before[name as keyof FrameEdits] ?? null))) return
    this.edits.set(figure, { ...before, ...parts })
    for (const [frame, owner] of this.figures) if (owner === figure) post(frame, { type: 'restyle', ...parts })
  }

  private sendState(frame: HTMLIFrameElement): void {
    const figure = this.figures.get(frame) as HTMLElement
    const edits = this.edits.get(figure)
    const isCopy = !figure.contains(frame)
    if (isCopy) {
      const background = figure.querySelector('[data-background][aria-pressed=true]') ? 'dark' : 'light'
      frame.style.colorScheme = background
      post(frame, { type: 'background', background })
    }
    if (edits || this.libraryCss !== null) post(frame, { type: 'restyle', libraryCss: this.libraryCss, ...edits })
  }
}

function isInViewport(frame: HTMLIFrameElement): boolean {
  const { top, bottom } = frame.getBoundingClientRect()
  return bottom > 0 && top < innerHeight
}

// A sandboxed frame has no origin to name.
function post(frame: HTMLIFrameElement, message: PageMessage): void {
  frame.contentWindow?.postMessage(message, '*')
}
