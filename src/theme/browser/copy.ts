import { t } from '../../support/labels/browser.ts'

const CONFIRMATION_MS = 1500

async function copy(block: Element, button: HTMLButtonElement): Promise<void> {
  const code = block.querySelector('code')
  try {
    await navigator.clipboard.writeText(block.querySelector('textarea')?.value ?? code?.textContent ?? '')
    button.textContent = t('code.copied')
  } catch {
    // Plain http has no clipboard.
    if (code) getSelection()?.selectAllChildren(code)
    button.textContent = t('code.selected')
  }
  setTimeout(() => button.replaceChildren(t('code.copy')), CONFIRMATION_MS)
}

export function addCopyButtons(root: HTMLElement): void {
  for (const block of root.querySelectorAll('.sf-code')) {
    const button = Object.assign(document.createElement('button'), { type: 'button', className: 'sf-copy' })
    button.textContent = t('code.copy')
    button.setAttribute('aria-live', 'polite')
    button.addEventListener('click', () => copy(block, button))
    block.append(button)
  }
}
