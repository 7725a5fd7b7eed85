const KEEP_IN_VIEW_MS = 2000

export function currentFragment(): string {
  try {
    return decodeURIComponent(location.hash.slice(1))
  } catch {
    return ''
  }
}

function reveal(): void {
  const target = document.getElementById(currentFragment())
  if (!target) return
  for (let details = target.closest('details'); details; details = details.parentElement?.closest('details') ?? null)
    details.open = true

  // Demos above the target change their height as they load. Keep it in view until the reader acts.
  const observer = new ResizeObserver(() => target.scrollIntoView())
  const release = (): void => observer.disconnect()
  observer.observe(document.body)
  for (const type of ['wheel', 'touchstart', 'keydown', 'pointerdown', 'hashchange']) {
    addEventListener(type, release, { once: true, passive: true })
  }
  setTimeout(release, KEEP_IN_VIEW_MS)
}

/** Opens the `<details>` around the element that the URL's fragment names, and scrolls to it. */
export function revealTargets(): void {
  addEventListener('hashchange', reveal)
  // A reload keeps the reader's own scroll position.
  const [navigation] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[]
  if (navigation?.type === 'navigate') reveal()
}
