import { expect, it } from 'vitest'
import { compiled } from '../demos/generated/compiled.ts'
import { open, styleOf } from '../helpers/browser.ts'
import { corpus, optionsFor, project } from '../helpers/project.ts'

/** By page: an element that its specimens must have, and a style that the element then gets. */
const EXPECTED = {
  baseweb: [
    ['blocks/notices.html', '.notice.info:not(.inverted)', 'background-color', 'rgb(227, 242, 253)'],
    ['blocks/notices.html', '.notice.info.inverted', 'background-color', 'rgb(33, 150, 243)'],
    ['elements/buttons.html', 'button.button.primary', 'background-color', 'rgb(33, 150, 243)'],
  ],
  bootstrap: [
    ['reference/alert.html', '.alert.alert-primary', 'background-color', 'rgb(207, 226, 255)'],
    ['reference/badge.html', '.badge', 'background-color', 'rgb(13, 110, 253)'],
    ['reference/buttons.html', 'button.btn.btn-lg', 'background-color', 'rgb(13, 110, 253)'],
    ['reference/card.html', '.card > .card-body', 'padding-top', '16px'],
    ['reference/pagination.html', 'ul.pagination > li.page-item > a.page-link', 'padding-left', '12px'],
    ['reference/nav.html', '.nav.nav-tabs .nav-link.active', 'border-top-width', '1px'],
  ],
  bulma: [
    ['elements/button.html', 'button.button.is-primary', 'background-color', 'rgb(0, 209, 178)'],
    ['components/message.html', '.message.is-danger .message-header', 'background-color', 'rgb(241, 70, 104)'],
  ],
  govuk: [
    ['components/notification-banner.html', '.govuk-notification-banner__title', 'color', 'rgb(255, 255, 255)'],
    ['components/input.html', 'input.govuk-input', 'border-top-width', '2px'],
  ],
}

it.each(Object.entries(EXPECTED))('the specimens of %s are styled in Chromium', async (name, expected) => {
  const { css, specimensOn } = await compiled(optionsFor(project(), { src: corpus[name] }))
  const { page } = await open('about:blank')
  for (const [url, selector, property, value] of expected) {
    const html = specimensOn(url).map((specimen) => specimen.html)
    await page.setContent(`<!doctype html><style>${css}</style>${html.join('')}`)
    const element = page.locator(selector).first()
    expect(await element.isVisible(), `${url}: ${selector}`).toBe(true)
    const computed = await styleOf(element, property)
    expect(computed, `${url}: ${selector}`).toBe(value)
  }
})
