import { expect, test } from 'vitest'
import { PAGE_LABELS } from '../../src/support/labels/pages.ts'
import { SCRIPT_LABELS } from '../../src/support/labels/scripts.ts'
import { siteOf } from '../helpers/site.ts'

const SASS = `/*====\n@Qq\n====*/
/// @deprecated qq
/// @since 1
$qq: #123456 !default;
:root { --qq: #{$qq}; }
/// @param {qq} $q [1] - qq
/// @todo qq
/// @example html
///   <p class="qq">qq</p>
@mixin qq($q: 1) { color: $qq; @content; }
@function qqq() { @return 1; }
.qq { @include qq; &--qq { color: var(--qq); } }`

test('no key is in both tables', () => {
  expect(Object.keys(SCRIPT_LABELS).filter((key) => key in PAGE_LABELS)).toEqual([])
})

test('once every label is translated, no page has a word of English', async () => {
  const labels = Object.fromEntries(Object.keys(PAGE_LABELS).map((key) => [key, 'qq']))
  const { site, text } = await siteOf({ 'src/qq/_qq.scss': SASS }, { labels, title: 'qq', playground: true })
  const words = new Set()
  for (const { url } of site.pages) {
    const html = (await text(url)).replace(/<(head|code|pre|svg|kbd)\b.*?<\/\1>/gs, '')
    const attributes = [...html.matchAll(/ (?:title|aria-label|placeholder)="([^"]*)"/g)].map(([, value]) => value)
    for (const word of [html.replace(/<[^>]*>/g, ' '), ...attributes].join(' ').match(/[a-z]{3,}/gi) ?? [])
      words.add(word)
  }
  expect(site.pages.length).toBeGreaterThan(7)
  expect([...words].filter((word) => !/^(q+|css|scss|map|min|tokens|json|html)$/i.test(word))).toEqual([])
})
