const KEY = 'sassfolio-scheme'
const root = document.documentElement
const systemDark = matchMedia('(prefers-color-scheme: dark)')

/** Reads the page's styles, since a page that holds an embed may support only one scheme. */
export function isDark(): boolean {
  const { colorScheme } = getComputedStyle(root)
  return colorScheme.includes('dark') && (systemDark.matches || !colorScheme.includes('light'))
}

export function onSchemeChange(listener: () => void): void {
  systemDark.addEventListener('change', listener)
  new MutationObserver(listener).observe(root, { attributeFilter: ['data-theme'] })
}

export function applyStoredScheme(): void {
  try {
    const stored = localStorage.getItem(KEY)
    if (stored) root.dataset.theme = stored
  } catch {
    // Storage is off, so the system's scheme applies.
  }
}

export function toggleSchemeOnClick(): void {
  document.querySelector('[data-theme-toggle]')?.addEventListener('click', () => {
    const dark = !isDark()
    root.dataset.theme = dark ? 'dark' : 'light'
    try {
      // A reader who goes back to the system's scheme follows the system again.
      if (dark === systemDark.matches) localStorage.removeItem(KEY)
      else localStorage.setItem(KEY, root.dataset.theme)
    } catch {
      // Storage is off, so the choice lasts for this page.
    }
  })
}
