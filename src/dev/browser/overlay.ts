import { element } from '../../support/dom.ts'
import { formatCount } from '../../support/plural.ts'

function panel(className: string, title: string, problems: string[]): HTMLDetailsElement {
  const texts = problems.map((problem) => element('pre', {}, problem))
  return element('details', { class: className }, element('summary', {}, title), ...texts)
}

/** Shows errors open over the page, and findings folded in a corner. */
export function showProblems(errors: string[], findings: string[]): void {
  const wasOpen = document.querySelector('.sf-dev-findings[open]') !== null
  document.querySelector('.sf-dev-problems')?.remove()
  if (errors.length + findings.length === 0) return
  const shown =
    errors.length > 0
      ? panel('sf-dev-errors', formatCount(errors.length, 'error'), errors)
      : panel('sf-dev-findings', formatCount(findings.length, 'warning'), findings)
  shown.open = errors.length > 0 || wasOpen
  const overlay = element('aside', { class: 'sf-dev-problems', 'aria-label': 'Problems' }, shown)
  if (errors.length > 0) overlay.role = 'alert'
  document.body.append(overlay)
}
