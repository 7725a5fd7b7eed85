import { readFile } from 'node:fs/promises'
import { styleOf } from '../helpers/browser.ts'

/** What a reader does and sees on a page. */
export function readerOf(page) {
  const press = (name, within = page) => within.getByRole('button', { name, exact: true }).click()
  const field = (name) => page.getByRole('textbox', { name, exact: true })
  const row = (name) => page.locator('tr', { has: page.locator('[data-name]').getByText(name, { exact: true }) })
  return {
    press,
    field,
    row,
    paste: () => page.locator('[data-paste]').textContent(),
    mark: async () =>
      (await page.locator('.sf-changes').isVisible()) ? page.locator('.sf-changes').textContent() : '',
    async set(name, value) {
      await field(name).fill(value)
      await page.locator('[data-paste]').filter({ hasText: value }).waitFor({ state: 'attached' })
    },
    /** The computed style of an element in the first demo whose markup has `text`. */
    async styleOf(selector, property, text = '') {
      const frame = page.locator('figure[data-demo]', { hasText: text }).first().locator('iframe')
      await frame.scrollIntoViewIfNeeded()
      return styleOf(frame.contentFrame().locator(selector).first(), property)
    },
    async download() {
      const [file] = await Promise.all([page.waitForEvent('download'), press('Download CSS')])
      return readFile(await file.path(), 'utf8')
    },
    async link() {
      await page.context().grantPermissions(['clipboard-read', 'clipboard-write'])
      await press('Copy link')
      await page.getByText('Link copied').waitFor()
      return page.evaluate(() => navigator.clipboard.readText())
    },
  }
}
