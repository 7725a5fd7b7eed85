import { element } from '../../../support/dom.ts'

let count = 0

/** The line beside a field that says what is wrong with it. It is on the page while empty, so that it is announced. */
export function problemLine(field: HTMLElement): { line: HTMLElement; show(message?: string): void } {
  const line = element('span', { class: 'sf-problem', id: `sf-problem-${++count}`, 'aria-live': 'polite' })
  field.setAttribute('aria-describedby', line.id)
  return {
    line,
    show(message) {
      if (line.textContent !== (message ?? '')) line.textContent = message ?? ''
      field.ariaInvalid = message ? 'true' : null
    },
  }
}

export const CODE_FIELD = { spellcheck: 'false', autocomplete: 'off', autocapitalize: 'off', autocorrect: 'off' }
