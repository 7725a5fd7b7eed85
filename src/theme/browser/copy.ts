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

/** A token's value becomes a button that copies it. */
function makeCopyable(value: Element): void {
  const text = value.textContent
  const button = Object.assign(document.createElement('button'), { type: 'button', title: t('code.copy') })
  button.textContent = text
  button.setAttribute('aria-live', 'polite')
  button.addEventListener('click', async () => {
    try {
      await navigator.clipboard.writeText(text)
      button.textContent = t('code.copied')
      setTimeout(() => button.replaceChildren(text), CONFIRMATION_MS)
    } catch {
      getSelection()?.selectAllChildren(button)
    }
  })
  value.replaceWith(button)
}

export function addCopyButtons(root: HTMLElement): void {
  for (const value of root.querySelectorAll('.sf-tokens [data-copy]')) makeCopyable(value)
  for (const block of root.querySelectorAll('.sf-code')) {
    const button = Object.assign(document.createElement('button'), { type: 'button', className: 'sf-copy' })
    button.textContent = t('code.copy')
    button.setAttribute('aria-live', 'polite')
    button.addEventListener('click', () => copy(block, button))
    block.append(button)
  }
}
