import { describe, expect, test } from 'vitest'
import { styleOf } from '../helpers/browser.ts'
import { boxesOf, openDemos } from './demos.ts'

const ACCENT = 'rgb(79, 70, 229)'
const DANGER = 'rgb(207, 46, 58)'

describe('button groups', async () => {
  const page = await openDemos('blocks/button-groups')
  const buttonsOf = (group) => page.locator(group).first().locator('.button')
  const line = 1280 - 32

  test('a row shares borders and rounds only its ends', async () => {
    const buttons = buttonsOf('.button-group')
    const [first, second] = await boxesOf(buttons)
    expect(second.left).toBeCloseTo(first.right - 1)
    expect(await styleOf(buttons.first(), 'border-radius')).toBe('8px 0px 0px 8px')
    expect(await styleOf(buttons.nth(1), 'border-radius')).toBe('0px')
    expect(await styleOf(buttons.last(), 'border-radius')).toBe('0px 8px 8px 0px')
  })

  test('a column does the same', async () => {
    const buttons = buttonsOf('.button-group-vertical')
    const [first, second] = await boxesOf(buttons)
    expect([second.left, second.top]).toEqual([first.left, first.bottom - 1])
    expect(await styleOf(buttons.first(), 'border-radius')).toBe('8px 8px 0px 0px')
    expect(await styleOf(buttons.last(), 'border-radius')).toBe('0px 0px 8px 8px')
  })

  test('block, equal and fractional widths fill the line', async () => {
    const widths = async (group) => (await boxesOf(buttonsOf(group))).map((box) => Math.round(box.width))
    const block = await boxesOf(buttonsOf('.button-group-block'))
    expect(block.at(-1).right - block[0].left).toBeCloseTo(line, 0)
    expect(await widths('.button-group-equal')).toEqual([417, 417, 417])
    expect(await widths('[aria-label=Checkout]')).toEqual([417, 832])
  })

  test('buttons inherit colour and size, and their own class wins', async () => {
    const buttons = buttonsOf('[aria-label=Draft]')
    expect(await styleOf(buttons.first(), 'background-color')).toBe(ACCENT)
    expect(await styleOf(buttons.last(), 'background-color')).toBe(DANGER)
    expect(await styleOf(buttons.last(), 'font-size')).toBe('13px')
  })

  test('a wrapper spaces its groups', async () => {
    const [first, second] = await boxesOf(page.locator('.button-group-wrapper').first().locator('.button-group'))
    expect(second.left - first.right).toBeCloseTo(12)
  })

  test.each([
    [576, 1],
    [575, 3],
  ])('at %i px a stacking group has %i rows', async (width, rows) => {
    const narrow = await openDemos('blocks/button-groups', { viewport: { width, height: 900 } })
    const boxes = await boxesOf(narrow.locator('.button-group-stack .button'))
    expect(new Set(boxes.map((box) => box.top)).size).toBe(rows)
  })
})

describe('notices', async () => {
  const page = await openDemos('blocks/notices')

  test('each kind has a background and an icon of its own', async () => {
    const kinds = ['info', 'success', 'warning', 'danger'].map((kind) => page.locator(`.notice-${kind}`).first())
    expect(new Set(await Promise.all(kinds.map((kind) => styleOf(kind, 'background-color')))).size).toBe(4)
    expect(new Set(await Promise.all(kinds.map((kind) => styleOf(kind, 'mask-image', '::before')))).size).toBe(4)
  })

  test('an inverted one is solid, and sizes scale', async () => {
    expect(await styleOf(page.locator('.notice-inverted.notice-danger'), 'background-color')).toBe(DANGER)
    expect(await styleOf(page.locator('.notice-small'), 'font-size')).toBe('13px')
    expect(await styleOf(page.locator('.notice-large'), 'font-size')).toBe('18px')
  })

  test.each(['left', 'right'])('one is pulled %s only where there is room', async (side) => {
    const narrow = await openDemos('blocks/notices', { viewport: { width: 375, height: 900 } })
    expect(await styleOf(page.locator(`.notice-pull-${side}`), 'float')).toBe(side)
    expect(await styleOf(narrow.locator(`.notice-pull-${side}`), 'float')).toBe('none')
  })
})

describe('pagination', async () => {
  const page = await openDemos('blocks/pagination')

  test('links stand in one line', async () => {
    const boxes = await boxesOf(page.locator('.pagination').first().locator('a'))
    expect(boxes.map((box) => box.top)).toEqual(Array(6).fill(boxes[0].top))
  })

  test('hover, active and disabled links differ from the rest', async () => {
    const link = page.getByRole('link', { name: '5' })
    expect(await styleOf(link, 'background-color')).toBe('rgba(0, 0, 0, 0)')
    await link.hover()
    expect(await styleOf(link, 'background-color')).toBe('rgb(239, 241, 245)')
    await link.evaluate((node) => node.classList.add('is-active'))
    expect(await styleOf(link, 'background-color')).toBe(ACCENT)
    expect(await styleOf(page.locator('[aria-disabled]'), 'pointer-events')).toBe('none')
  })

  test('arrows turn round in right-to-left text', async () => {
    const next = page.locator('.pagination-next').first()
    expect(await styleOf(next, 'scale', '::before')).toBe('1')
    await next.evaluate((node) => node.setAttribute('dir', 'rtl'))
    expect(await styleOf(next, 'scale', '::before')).toBe('-1 1')
  })
})
