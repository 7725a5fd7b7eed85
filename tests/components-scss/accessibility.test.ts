import axe from 'axe-core'
import { describe, expect, test } from 'vitest'
import { styleOf } from '../helpers/browser.ts'
import { openDemos } from './demos.ts'
import { blocks } from './library.ts'

const OVERLAYS = '[popover], dialog:not([open])'

async function violations(page, context) {
  const options = { runOnly: ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'] }
  const results = await page.evaluate(([within, options]) => window.axe.run(within, options), [context, options])
  return results.violations.flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html}`))
}

describe.each([
  { scheme: 'light', width: 1280 },
  { scheme: 'dark', width: 375 },
])('$scheme at $width px', ({ scheme, width }) => {
  test.each(blocks)('the demos of %s fit and pass axe, closed and open', async (block) => {
    const page = await openDemos(`blocks/${block}`, { scheme, viewport: { width, height: 900 } })
    await page.evaluate(axe.source)
    expect(await violations(page, 'body')).toEqual([])
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width)

    for (const id of await page.locator(OVERLAYS).evaluateAll((nodes) => nodes.map((node) => node.id))) {
      const overlay = page.locator(`#${id}`)
      await page.locator(`[popovertarget=${id}], [commandfor=${id}], [interestfor=${id}]`).first().press('Enter')
      await overlay.waitFor()
      const box = await overlay.boundingBox()
      expect(box.x).toBeGreaterThanOrEqual(0)
      expect(box.x + box.width).toBeLessThanOrEqual(width)
      expect(await violations(page, `#${id}`)).toEqual([])
      // Focus also shows a tooltip, after a delay that must end before Escape.
      await page.waitForFunction(() => !document.activeElement.matches('[interestfor]:not(:interest-source)'))
      await page.keyboard.press('Escape')
      await overlay.waitFor({ state: 'hidden' })
    }
  })
})

test.each([
  ['buttons', 'label.button'],
  ['pagination', '.pagination-link'],
  ['menus', '.menu-item'],
  ['tabs', '.tab'],
])('%s show focus in forced colours, and move only if the reader allows it', async (block, selector) => {
  const page = await openDemos(`blocks/${block}`, { forcedColors: 'active' })
  const control = page.locator(selector).first()
  expect(await styleOf(control, 'outline-style')).toBe('none')
  await control.focus()
  expect(await styleOf(control, 'outline-style')).toBe('solid')
  expect(await styleOf(control, 'transition-duration')).toBe('0s')
  await page.emulateMedia({ reducedMotion: 'no-preference' })
  expect(await styleOf(control, 'transition-duration')).toBe('0.15s')
})

test.each([
  ['buttons', '.button:has(:checked)', '.button', 'text-decoration-line'],
  ['pagination', '[aria-current]', '.pagination-link', 'border-top-width'],
  ['menus', '[aria-current]', '.menu-item:not([aria-current])', 'text-decoration-line'],
  ['tabs', '.tab:has(:checked)', '.tab:not(:has(:checked))', 'text-decoration-line'],
])('the chosen one among %s stands out in forced colours', async (block, chosen, other, property) => {
  const page = await openDemos(`blocks/${block}`, { forcedColors: 'active' })
  const style = (selector) => styleOf(page.locator(selector).first(), property)
  expect(await style(chosen)).not.toBe(await style(other))
})
