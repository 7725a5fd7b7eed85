import { formatCount } from '../../support/plural.ts'

function panel(className: string, title: string, problems: string[]): HTMLDetailsElement {
  const details = Object.assign(document.createElement('details'), { className })
  const summary = Object.assign(document.createElement('summary'), { textContent: title })
  const texts = problems.map((textContent) => Object.assign(document.createElement('pre'), { textContent }))
  details.append(summary, ...texts)
  return details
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
  const overlay = Object.assign(document.createElement('aside'), {
    className: 'sf-dev-problems',
    ariaLabel: 'Problems',
  })
  if (errors.length > 0) overlay.role = 'alert'
  overlay.append(shown)
  document.body.append(overlay)
}
