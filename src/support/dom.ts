import type { PageMessage } from '../model/frame-message.ts'

type Child = Node | string

/** Strings become text, never markup. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Record<string, string>,
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const made = document.createElement(tag)
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, value)
  made.append(...children)
  return made
}

export function button(label: string, onClick: () => void, attributes: Record<string, string> = {}): HTMLButtonElement {
  const made = element('button', { type: 'button', class: 'sf-button', ...attributes }, label)
  made.addEventListener('click', onClick)
  return made
}

export function all<Found extends HTMLElement>(selector: string, within: ParentNode = document): Found[] {
  return [...within.querySelectorAll<Found>(selector)]
}

/** A sandboxed frame has no origin to name. */
export function postToFrame(frame: HTMLIFrameElement, message: PageMessage): void {
  frame.contentWindow?.postMessage(message, '*')
}
