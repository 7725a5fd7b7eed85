import type { BackgroundMessage, NamedTheme } from '../../model/frame-message.ts'
import { element } from '../../support/dom.ts'
import { t } from '../../support/labels/browser.ts'
import { isDark, onSchemeChange } from './color-scheme.ts'

export interface ThemeControls {
  /** Adds a menu of the library's other themes, the first time that there are any. */
  offer(themes: NamedTheme[]): void
  choice(): BackgroundMessage
}

/** The light and dark switch within `owner`, and the menu beside it. */
export function setUpThemeControls(owner: HTMLElement, onChange: () => void): ThemeControls {
  const toggle = owner.querySelector('[data-background]')
  const menu = element(
    'select',
    { class: 'sf-tool', 'aria-label': t('demo.theme') },
    new Option(t('demo.defaultTheme')),
  )
  let offered: NamedTheme[] = []
  let chosen: boolean | undefined

  const named = (): NamedTheme | undefined => offered[menu.selectedIndex - 1]
  const dark = (): boolean => {
    const theme = named()
    return theme ? theme.scheme === 'dark' : (chosen ?? ('adaptive' in owner.dataset && isDark()))
  }
  const showState = (): void => toggle?.setAttribute('aria-pressed', String(dark()))
  const update = (): void => {
    showState()
    onChange()
  }

  toggle?.addEventListener('click', () => {
    chosen = !dark()
    menu.selectedIndex = 0
    update()
  })
  menu.addEventListener('change', update)
  onSchemeChange(update)
  showState()
  return {
    offer(themes) {
      if (offered.length > 0 || themes.length === 0) return
      offered = themes
      menu.append(...themes.map(({ name }) => new Option(name)))
      toggle?.before(menu)
    },
    choice: () => ({ type: 'background', background: dark() ? 'dark' : 'light', theme: named()?.name }),
  }
}
