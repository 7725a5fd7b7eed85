const SETTLING_MS = 2000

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
  for (let fold = target.closest('details'); fold; fold = fold.parentElement?.closest('details') ?? null)
    fold.open = true

  // Demos above the target change their height as they load. Hold it in view until the reader takes over.
  const observer = new ResizeObserver(() => target.scrollIntoView())
  const release = (): void => observer.disconnect()
  observer.observe(document.body)
  for (const type of ['wheel', 'touchstart', 'keydown', 'pointerdown', 'hashchange']) {
    addEventListener(type, release, { once: true, passive: true })
  }
  setTimeout(release, SETTLING_MS)
}

/** Unfolds what a link points at. */
export function revealTargets(): void {
  addEventListener('hashchange', reveal)
  // A reload keeps the reader's own scroll position.
  const [navigation] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[]
  if (navigation?.type === 'navigate') reveal()
}
