import type { LibraryTheme, LibraryThemes } from '../../../model/frame.ts'
import type { BackgroundMessage } from '../../../model/frame-message.ts'

/** Returns the function that turns it off again. */
function turnOn({ element, attribute, value }: LibraryTheme['switches'][number]): () => void {
  const target = element === 'html' ? document.documentElement : document.body
  if (attribute === 'class') {
    const had = target.classList.contains(value)
    target.classList.add(value)
    return () => target.classList.toggle(value, had)
  }
  const before = target.getAttribute(attribute)
  target.setAttribute(attribute, value)
  return () => (before === null ? target.removeAttribute(attribute) : target.setAttribute(attribute, before))
}

/** Returns the function that sets the demo's background, and the library's theme that goes with it. */
export function createThemeSwitch(themes: LibraryThemes): (message: BackgroundMessage) => void {
  const root = document.documentElement
  const isSetByWrapper = ({ attribute }: { attribute: string }): boolean =>
    attribute !== 'class' && [root, document.body].some((element) => element.hasAttribute(attribute))
  // A theme that the wrapper sets is the one that the demo starts with.
  const light = themes.light?.switches.some(isSetByWrapper) ? undefined : themes.light
  let undo: (() => void)[] = []

  return ({ background, theme }) => {
    const named = themes.others.find(({ name }) => name === theme)
    for (const turnOff of undo.reverse()) turnOff()
    undo = ((named ?? (background === 'dark' ? themes.dark : light))?.switches ?? []).map(turnOn)
    root.dataset.background = background
    root.toggleAttribute('data-library-scheme', themes.hasDarkScheme || named?.scheme === 'dark')
  }
}
