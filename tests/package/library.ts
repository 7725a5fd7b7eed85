import { expect } from 'vitest'
import { open } from '../helpers/browser.ts'

export const BADGE = `/// The colour of a badge.
$badge-color: rgb(10, 20, 30) !default;

/// Draws a badge.
/// @param {Length} $size - The size of its text.
/// @example scss
///   .count { @include make-badge(12px); }
@mixin make-badge($size: 1rem) {
  color: $badge-color;
  font-size: $size;
}

.badge { @include make-badge; }
`

/** A small library with a page below the top of its site, and a file in each syntax. */
export const LIBRARY = {
  'scss/main.scss': "@forward 'parts/badge';\n@forward 'parts/chip';\n",
  'scss/parts/_badge.scss': BADGE,
  'scss/parts/_chip.sass': '/// The gap in a chip.\n$chip-gap: 2px * 3 !default\n\n.chip\n  gap: $chip-gap\n',
  'content/parts/badge.md': '## Counting\n\nA badge counts porcupines.\n\n```html demo\n<b class="badge">3</b>\n```\n',
}

/** The computed colour of the badge in the first demo of a page. */
export async function badgeColor(page) {
  const frame = page.locator('[data-demo] iframe').first()
  await frame.scrollIntoViewIfNeeded()
  return frame
    .contentFrame()
    .locator('.badge')
    .evaluate((badge) => getComputedStyle(badge).color)
}

/** Searches, looks at a demo and edits a variable, in the site of LIBRARY whose home page is at `url`. */
export async function expectWorkingSite(url) {
  const { page, errors } = await open(url)
  for (const [query, fragment] of [
    ['make-badge', /parts\/badge(\.html)?#.*make-badge$/],
    ['porcupines', /parts\/badge(\.html)?#counting$/],
  ]) {
    await page.locator('[data-search-open]').click()
    await page.getByRole('combobox', { name: 'Search' }).fill(query)
    await page.keyboard.press('Enter')
    await page.waitForURL(fragment)
  }
  await expect.poll(() => badgeColor(page)).toBe('rgb(10, 20, 30)')

  await page.getByRole('button', { name: 'Customize' }).click()
  await page.getByRole('textbox', { name: '$badge-color', exact: true }).fill('rgb(100 + 100, 0, 0)')
  await expect.poll(() => badgeColor(page)).toBe('rgb(200, 0, 0)')
  expect(errors).toEqual([])
  await page.close()
}

/** Follows every address in the pages, from `url` on, and gives those that stay on the host and do not answer. */
export async function brokenLinks(url) {
  const urls = new Set([url])
  const broken = []
  for (const each of urls) {
    const response = await fetch(each)
    const text = await response.text()
    if (!response.ok) broken.push(each)
    if (!response.ok || !response.headers.get('content-type')?.includes('html')) continue
    for (const [, address] of text.matchAll(/<\w+[^<>]* (?:href|src)="([^"#]+)/g)) {
      const target = new URL(address, response.url)
      if (target.origin === new URL(url).origin) urls.add(target.href)
    }
  }
  expect(urls.size).toBeGreaterThan(15)
  return broken
}
