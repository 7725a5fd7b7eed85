import { t } from '../../support/labels/browser.ts'
import type { Finder, Results } from './finder.ts'
import type { Filter } from './labels.ts'
import { createView, hitOption, type View } from './view.ts'

export class SearchDialog {
  private readonly view: View
  private options: HTMLAnchorElement[] = []
  private selected = 0
  /** The search that is under way, until its first hit is final. */
  private pending?: { entered: boolean }
  private searches = 0

  constructor(
    private readonly find: Finder,
    private readonly filters: Filter[],
    private readonly root: URL,
  ) {
    this.view = createView(filters)
    const { dialog, list, close } = this.view
    dialog.addEventListener('input', () => this.search())
    dialog.addEventListener('keydown', (event) => this.onKey(event))
    dialog.addEventListener('click', (event) => this.onClick(event))
    // Not `click`, which also fires where a drag that selects the query ends on the backdrop.
    dialog.addEventListener('mousedown', ({ target }) => target === dialog && dialog.close())
    close.addEventListener('click', () => dialog.close())
    list.addEventListener('mousemove', ({ target }) => {
      const index = this.options.findIndex((option) => option.contains(target as Node))
      if (index >= 0) this.select(index)
    })
    document.body.append(dialog)
    this.search()
  }

  open(): void {
    const { dialog, input } = this.view
    if (this.pending) this.pending.entered = false
    if (!dialog.open) dialog.showModal()
    input.focus()
    input.select()
  }

  remove(): void {
    this.view.dialog.remove()
  }

  private async search(): Promise<void> {
    const { input, radios, list, dialog } = this.view
    const query = input.value.trim()
    const kinds = this.filters[radios.findIndex((radio) => radio.checked)]?.kinds
    const search = ++this.searches
    this.pending = { entered: false }
    this.select(0)
    list.setAttribute('aria-busy', 'true')
    for await (const results of this.find(query, kinds)) {
      if (search !== this.searches) return
      this.show(results, query)
      if (!results.firstIsFinal) continue
      if (this.pending?.entered && dialog.open) this.options[0]?.click()
      this.pending = undefined
    }
  }

  private show(results: Results, query: string): void {
    const { input, list, status } = this.view
    const chosen = this.selected > 0 ? this.options[this.selected]?.href : undefined
    this.options = results.hits.map((hit, index) => hitOption(hit, index, query, this.root))
    list.replaceChildren(...this.options)
    list.hidden = this.options.length === 0
    list.setAttribute('aria-busy', String(!results.done))
    input.setAttribute('aria-expanded', String(!list.hidden))
    status.textContent = statusOf(results, query)
    const kept = this.options.findIndex((option) => option.href === chosen)
    this.select(Math.max(0, kept))?.scrollIntoView({ block: 'nearest' })
  }

  private select(index: number): HTMLElement | undefined {
    this.options[this.selected]?.removeAttribute('aria-selected')
    this.selected = index
    const option = this.options[index]
    option?.setAttribute('aria-selected', 'true')
    if (option) this.view.input.setAttribute('aria-activedescendant', option.id)
    else this.view.input.removeAttribute('aria-activedescendant')
    return option
  }

  private onKey(event: KeyboardEvent): void {
    if (event.isComposing || event.target === this.view.close) return
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key]
    if (step) {
      const count = this.options.length
      this.view.input.focus()
      if (count > 0) this.select((this.selected + step + count) % count)?.scrollIntoView({ block: 'nearest' })
    } else if (event.key !== 'Enter') return
    else if (this.pending && this.selected === 0) this.pending.entered = true
    else this.options[this.selected]?.click()
    event.preventDefault()
  }

  private onClick({ target, detail, ctrlKey, metaKey, shiftKey }: MouseEvent): void {
    if (!(target instanceof Element)) return
    if (target.closest('[role=option]') && !ctrlKey && !metaKey && !shiftKey) this.view.dialog.close()
    // After a pointer picks a filter, typing goes on. Arrow keys, which click with no `detail`, stay among the filters.
    if (detail > 0 && target.closest('label')) setTimeout(() => this.view.input.focus())
  }
}

function statusOf({ hits, done, notice }: Results, query: string): string {
  if (!done && hits.length === 0) return t('search.busy')
  if (!query && hits.length === 0) return notice ?? t('search.hint')
  const count = hits.length === 0 ? t('search.nothing', { query }) : t('search.count', { count: hits.length })
  return notice ? `${count} ${notice}` : count
}
