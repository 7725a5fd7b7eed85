/** The page's scripts have set these up, and would not set up a new one. */
const SCRIPTED = 'iframe, pre, button, input, script'

function sameKind(a: Node, b: Node): boolean {
  return a.nodeName === b.nodeName && (!(a instanceof Element) || a.id === (b as Element).id)
}

function isScripted(node: Node): boolean {
  return node instanceof Element && (node.matches(SCRIPTED) || node.querySelector(SCRIPTED) !== null)
}

/**
 * Brings the open page up to date with a newer rendering of it. It keeps a copy of the page as it was served, and
 * changes only what differs from that, so all that scripts and the reader have done to the rest stays.
 */
export class PagePatcher {
  readonly #served: Node
  readonly #live = new WeakMap<Node, Node>()

  /** Must be made before any script changes the page. */
  constructor(root: Element) {
    // In a document without a window, the copy's images and frames load nothing.
    this.#served = document.implementation.createHTMLDocument().importNode(root, true)
    this.#pair(this.#served, root)
  }

  /** False if only a reload can show the change. The root's own attributes are the theme script's, and stay. */
  patch(root: Element): boolean {
    return this.#updateChildren(this.#served, root, document.documentElement)
  }

  #pair(served: Node, live: Node): void {
    this.#live.set(served, live)
    for (let a = served.firstChild, b = live.firstChild; a && b; a = a.nextSibling, b = b.nextSibling) this.#pair(a, b)
  }

  #update(served: Node, next: Node): boolean {
    const live = this.#live.get(served)
    if (!live || served.isEqualNode(next)) return true
    if (served instanceof Element) {
      if (served.localName === 'script' && served.getAttribute('src') !== (next as Element).getAttribute('src'))
        return false
      this.#updateAttributes(served, next as Element, live as Element)
      return this.#updateChildren(served, next, live)
    }
    served.nodeValue = next.nodeValue
    live.nodeValue = next.nodeValue
    return true
  }

  #updateAttributes(served: Element, next: Element, live: Element): void {
    for (const name of new Set([...served.getAttributeNames(), ...next.getAttributeNames()])) {
      const value = next.getAttribute(name)
      if (value === served.getAttribute(name)) continue
      for (const element of [served, live]) {
        if (value === null) element.removeAttribute(name)
        else element.setAttribute(name, value)
      }
    }
  }

  #updateChildren(served: Node, next: Node, live: Node): boolean {
    const before = [...served.childNodes]
    const after = [...next.childNodes]
    let anchor: Node | null = null
    // Without its equal tail, a list that gained or lost a member lines up from the front.
    while (before.length > 0 && before.at(-1)?.isEqualNode(after.at(-1) ?? null)) {
      anchor = before.pop() ?? null
      after.pop()
    }
    let at = 0
    for (const child of after) {
      const found = before.findIndex((old, index) => index >= at && sameKind(old, child))
      const match = before[found]
      if (match) {
        for (const gone of before.slice(at, found)) this.#remove(gone)
        at = found + 1
        if (!this.#update(match, child)) return false
      } else if (isScripted(child)) return false
      else this.#insert(child, served, live, before[at] ?? anchor)
    }
    for (const gone of before.slice(at)) this.#remove(gone)
    return true
  }

  #remove(served: ChildNode): void {
    ;(this.#live.get(served) as ChildNode | undefined)?.remove()
    served.remove()
  }

  #insert(node: Node, servedParent: Node, liveParent: Node, servedNext: Node | null): void {
    const live = document.importNode(node, true)
    const liveNext = servedNext && this.#live.get(servedNext)
    ;(liveNext?.parentNode ?? liveParent).insertBefore(live, liveNext?.parentNode ? liveNext : null)
    this.#pair(servedParent.insertBefore(node, servedNext), live)
  }
}
