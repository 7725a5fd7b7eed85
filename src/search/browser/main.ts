import { SearchDialog } from './dialog.ts'
import { createFinder } from './finder.ts'
import { FILTERS } from './labels.ts'

const { src, dataset } = document.currentScript as HTMLScriptElement
const root = new URL('..', src)
let dialog: SearchDialog | undefined

function open(): void {
  const present = dataset.kinds?.split(' ') ?? []
  const filters = FILTERS.filter(({ kinds }) => kinds?.some((kind) => present.includes(kind)) ?? true)
  dialog ??= new SearchDialog(createFinder(root, new URL(dataset.names ?? '', root)), filters, root)
  dialog.open()
}

function isShortcut({ key, ctrlKey, metaKey, shiftKey, altKey, target }: KeyboardEvent): boolean {
  if (ctrlKey || metaKey) return key.toLowerCase() === 'k' && !shiftKey && !altKey
  const typing = target instanceof HTMLElement && (target.isContentEditable || target.matches(':read-write, select'))
  return key === '/' && !typing
}

function showButtons(): void {
  for (const button of document.querySelectorAll<HTMLElement>('[data-search-open]')) {
    button.hidden = false
    button.setAttribute('aria-haspopup', 'dialog')
    button.setAttribute('aria-keyshortcuts', '/ Control+K Meta+K')
    button.onclick = open
  }
}

showButtons()

// The dev server has patched the page, and the indexes have changed with it.
document.addEventListener('sassfolio:update', () => {
  dialog?.remove()
  dialog = undefined
  showButtons()
})

document.addEventListener('keydown', (event) => {
  if (!isShortcut(event)) return
  event.preventDefault()
  open()
})
