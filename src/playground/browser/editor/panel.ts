import { button, element } from '../../../support/dom.ts'
import { t } from '../../../support/labels/browser.ts'
import type { Change, CompiledLibrary } from '../protocol.ts'
import { linkFragment } from './changes.ts'
import type { Frames } from './frames.ts'
import { previewPane } from './preview-pane.ts'
import { isPropertyChange, propertyCss } from './properties.ts'

interface Actions {
  reset(): void
  keep(): void
}

const NO_CHANGES = `// ${t('changes.nothingYet')}`

/** The count of changes in the header, and the panel that it opens, with a demo and the code to paste. */
export class Panel {
  private readonly title = element('h2', { id: 'sf-panel-title' }, t('changes.own'))
  private readonly status = element('span', {
    class: 'sf-panel-status',
    role: 'status',
    'data-busy-text': t('changes.busy'),
  })
  private readonly problem = element('p', { class: 'sf-problem', role: 'alert' })
  private readonly notice = element('p', { class: 'sf-problem', role: 'alert' })
  private readonly paste = element('pre', {
    'data-paste': '',
    tabindex: '0',
    role: 'group',
    'aria-label': t('changes.paste'),
  })
  private readonly cssPaste = element('pre', {
    'data-paste-css': '',
    tabindex: '0',
    role: 'group',
    'aria-label': t('changes.pasteCss'),
  })
  private readonly copySass = button(t('changes.copySass'), () => this.copy('Sass', () => this.compiled?.paste ?? ''))
  private readonly copyCss = button(t('changes.copyCss'), () => this.copy('CSS', () => this.cssPaste.textContent))
  private readonly bannerText = element('p', {})
  private readonly toggle = button('', () => this.open(Boolean(this.root.hidden), true), {
    'aria-controls': 'sf-panel',
  })
  private readonly header: HTMLElement
  private readonly banner: HTMLElement
  private readonly exportButtons: HTMLButtonElement[]
  private readonly reset: HTMLButtonElement
  private readonly root: HTMLElement
  private readonly preview: ReturnType<typeof previewPane>
  private compiled?: CompiledLibrary
  private propertyChanges: Change[] = []

  constructor(frames: Frames, actions: Actions) {
    // These buttons vanish when they have done their work, and the focus must not go with them.
    const keepingFocus = (action: () => void) => (): void => {
      action()
      if (!this.root.hidden) this.root.focus()
    }
    this.preview = previewPane(frames)
    this.reset = button(t('changes.reset'), keepingFocus(actions.reset), { 'aria-label': t('changes.resetAll') })
    this.exportButtons = [
      button(t('changes.download'), () => this.download()),
      button(t('changes.copyLink'), () => this.copy(t('changes.link'), () => this.link())),
    ]
    const choices = [
      button(t('changes.keep'), keepingFocus(actions.keep)),
      button(t('changes.discard'), keepingFocus(actions.reset)),
    ]
    this.banner = element('div', { class: 'sf-panel-banner', hidden: '' }, this.bannerText, ...choices)
    const close = button('✕', () => this.close(), { class: 'sf-panel-close', 'aria-label': t('changes.hide') })
    const tools = element(
      'div',
      { class: 'sf-panel-tools' },
      this.copySass,
      this.copyCss,
      ...this.exportButtons,
      this.reset,
    )
    this.root = element(
      'aside',
      { id: 'sf-panel', class: 'sf-panel', 'aria-labelledby': 'sf-panel-title', tabindex: '-1', hidden: '' },
      element('div', { class: 'sf-panel-bar' }, this.title, this.status, tools, close),
      this.banner,
      this.notice,
      this.problem,
      element(
        'div',
        { class: 'sf-panel-panes' },
        ...(this.preview ? [this.preview.pane] : []),
        this.paste,
        this.cssPaste,
      ),
    )
    // On the Theme page it is a part of the settings, and stays open.
    const settings = document.querySelector('[data-theme-settings]')
    if (settings) {
      close.remove()
      this.root.setAttribute('role', 'region')
      settings.after(this.root)
    } else {
      this.root.addEventListener('keydown', ({ key }) => key === 'Escape' && this.close())
      document.body.append(this.root)
    }
    this.toggle.classList.add('sf-changes-toggle')
    this.header = element('span', { class: 'sf-changes', hidden: '' }, this.toggle)
    if (!settings) document.querySelector('[data-playground-status]')?.append(this.header)
    this.showCompiled(undefined)
  }

  open(on: boolean, takeFocus = false): void {
    this.root.hidden = !on
    this.toggle.ariaExpanded = String(on)
    if (on) this.preview?.load()
    if (on && takeFocus) this.root.focus()
  }

  showChanges(changes: Change[], shared: boolean, own: number): void {
    this.header.hidden = changes.length === 0
    this.toggle.replaceChildren(
      String(changes.length),
      element('span', {}, ` ${t('changes.count', { count: changes.length })}`),
    )
    this.toggle.ariaExpanded = String(!this.root.hidden)
    this.reset.disabled = changes.length === 0
    this.title.textContent = shared ? t('changes.shared') : t('changes.own')
    this.banner.hidden = !shared
    const consequence = own > 0 ? t('changes.replace', { count: own }) : t('changes.temporary')
    this.bannerText.textContent = `${t('changes.fromLink')} ${consequence}`
    this.propertyChanges = changes.filter(isPropertyChange)
    this.showPastes()
  }

  showCompiled(compiled: CompiledLibrary | undefined): void {
    this.compiled = compiled?.changes.length ? compiled : undefined
    this.problem.textContent = ''
    this.showPastes()
  }

  showProblem(message: string): void {
    this.problem.textContent = message
    this.open(true)
  }

  /** Unlike a problem, it stays after the next compile. */
  showNotice(message: string): void {
    this.notice.textContent = message
    this.open(true)
  }

  showBusy(busy: boolean): void {
    for (const part of [this.root, this.header]) part.toggleAttribute('data-busy', busy)
    if (busy) this.status.textContent = ''
  }

  private showPastes(): void {
    const css = propertyCss(this.propertyChanges)
    this.paste.textContent = this.compiled?.paste ?? NO_CHANGES
    this.paste.classList.toggle('sf-empty', !this.compiled)
    this.paste.hidden = this.copySass.hidden = !this.compiled && css !== ''
    this.copySass.disabled = !this.compiled
    this.cssPaste.textContent = css
    this.cssPaste.hidden = this.copyCss.hidden = css === ''
    for (const tool of this.exportButtons) tool.disabled = !this.compiled && css === ''
  }

  private close(): void {
    this.open(false)
    this.notice.textContent = ''
    const opener = this.header.hidden
      ? document.querySelector<HTMLElement>('[data-customize-button], [data-properties-button]')
      : this.toggle
    opener?.focus({ preventScroll: true })
  }

  private link(): string {
    return new URL(linkFragment([...(this.compiled?.changes ?? []), ...this.propertyChanges]), location.href).href
  }

  private async copy(what: string, textOf: () => string): Promise<void> {
    let text: string
    try {
      text = textOf()
    } catch {
      return this.showProblem(t('changes.tooLong'))
    }
    try {
      await navigator.clipboard.writeText(text)
      this.status.textContent = t('changes.copied', { what })
    } catch {
      // Pages on plain HTTP have no clipboard.
      const field = element('textarea', { class: 'sf-value', readonly: '', rows: '1', 'aria-label': what }, text)
      this.status.replaceChildren(t('changes.copyByHand'), field)
      field.select()
    }
  }

  private download(): void {
    const css = [this.compiled?.css, this.cssPaste.textContent].filter(Boolean).join('\n\n')
    const href = URL.createObjectURL(new Blob([css], { type: 'text/css' }))
    element('a', { href, download: 'custom.css' }).click()
    setTimeout(() => URL.revokeObjectURL(href), 60_000)
  }
}
