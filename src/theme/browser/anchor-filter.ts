import { t } from '../../support/labels/browser.ts'

/** Hides all anchors except those that match, with their parents and children. */
export function filterAnchors(): void {
  const input = document.querySelector<HTMLInputElement>('[data-filter]')
  const status = document.querySelector('.sf-filter output')
  const rows = [...document.querySelectorAll<HTMLElement>('[data-filter-text]')]
  input?.addEventListener('input', () => {
    const words = input.value.toLowerCase().replaceAll('@', '').split(/\s+/)
    const matches = rows.filter((row) => words.every((word) => row.dataset.filterText?.toLowerCase().includes(word)))
    for (const row of rows) row.hidden = !matches.some((match) => match.contains(row) || row.contains(match))
    status?.replaceChildren(input.value ? t('filter.matches', { count: matches.length, total: rows.length }) : '')
  })
}
