import { element } from '../../support/dom.ts'
import { t } from '../../support/labels/browser.ts'
import { encodeUrl } from '../../support/urls.ts'
import { matchesIn } from './excerpt.ts'
import type { Hit } from './hit.ts'
import { type Filter, KIND_LABELS } from './labels.ts'

export interface View {
  dialog: HTMLDialogElement
  input: HTMLInputElement
  radios: HTMLInputElement[]
  list: HTMLElement
  status: HTMLElement
  close: HTMLElement
}

export function createView(filters: Filter[]): View {
  const input = element('input', {
    type: 'text',
    role: 'combobox',
    'aria-label': t('search.title'),
    'aria-autocomplete': 'list',
    'aria-controls': 'sf-search-hits',
    'aria-expanded': 'false',
    placeholder: t('search.placeholder'),
    autocomplete: 'off',
    autocapitalize: 'off',
    autocorrect: 'off',
    spellcheck: 'false',
    enterkeyhint: 'go',
  })
  const close = element('button', { type: 'button' }, t('search.close'))
  const radios = filters.map(({ label }, index) =>
    element('input', { type: 'radio', name: 'sf-search-kind', value: label, ...(index === 0 && { checked: '' }) }),
  )
  const list = element('div', { id: 'sf-search-hits', role: 'listbox', 'aria-label': t('search.results'), hidden: '' })
  const status = element('p', { role: 'status' })
  const dialog = element(
    'dialog',
    { class: 'sf-search', 'aria-label': t('search.title') },
    element('div', { class: 'sf-search-field' }, input, close),
    element(
      'div',
      { class: 'sf-search-filters', role: 'radiogroup', 'aria-label': t('search.kind') },
      ...radios.map((radio) => element('label', {}, radio, radio.value)),
    ),
    list,
    element('div', { class: 'sf-search-foot' }, status, keyHints()),
  )
  return { dialog, input, radios, list, status, close }
}

function keyHints(): HTMLElement {
  const hints = Object.entries({ '↑↓': t('search.keySelect'), Enter: t('search.keyOpen'), Esc: t('search.keyClose') })
  return element(
    'p',
    { class: 'sf-search-keys', 'aria-hidden': 'true' },
    ...hints.map(([key, action]) => element('span', {}, element('kbd', {}, key), ` ${action}`)),
  )
}

export function hitOption(hit: Hit, index: number, query: string, root: URL): HTMLAnchorElement {
  return element(
    'a',
    { id: `sf-search-hit-${index}`, role: 'option', tabindex: '-1', href: new URL(encodeUrl(hit.url), root).href },
    element('span', { class: 'sf-search-title', 'data-kind': hit.kind }, ...marked(hit.title, query)),
    element('span', { class: 'sf-search-kind', 'data-kind': hit.kind }, KIND_LABELS[hit.kind]),
    element('span', { class: 'sf-search-page' }, hit.page),
    element('span', { class: 'sf-search-summary' }, ...marked(hit.summary ?? '', query)),
  )
}

function marked(text: string, query: string): (Node | string)[] {
  let done = 0
  const nodes = matchesIn(text, query).flatMap(([start, end]) => {
    const before = text.slice(done, start)
    done = end
    return [before, element('mark', {}, text.slice(start, end))]
  })
  return [...nodes, text.slice(done)]
}
