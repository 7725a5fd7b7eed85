import { expect, test } from 'vitest'
import { boxesOf, libraryCss, openDemos } from './demos.ts'

const withoutScripts = (block, options = {}) => openDemos(`blocks/${block}`, { javaScriptEnabled: false, ...options })
const button = (page, name) => page.getByRole('button', { name, exact: true })
const boxOf = async (locator) => (await boxesOf(locator))[0]

test('a notice is dismissed', async () => {
  const page = await withoutScripts('notices')
  expect(await page.locator('#invited').isVisible()).toBe(true)
  await button(page, 'Dismiss').click()
  expect(await page.locator('#invited').isVisible()).toBe(false)
})

test('a modal takes focus, gives its answer, and gives focus back', async () => {
  const page = await withoutScripts('modals')
  await button(page, 'Delete…').click()
  expect(await page.locator(':modal :focus').textContent()).toBe('Keep them')
  await button(page, 'Delete').click()
  expect(await page.locator('#delete').isVisible()).toBe(false)
  expect(await page.locator('#delete').evaluate((dialog: HTMLDialogElement) => dialog.returnValue)).toBe('yes')
  expect(await page.locator(':focus').textContent()).toBe('Delete…')
})

test('a drawer with a form fills the end edge, scrolls its body, and closes on a click outside', async () => {
  const page = await withoutScripts('modals', { viewport: { width: 800, height: 300 } })
  await page.locator('#news').evaluate((dialog) => {
    dialog.innerHTML = `<form>${dialog.innerHTML}</form>`
  })
  await button(page, "What's new").click()
  expect(await boxOf(page.locator('#news'))).toMatchObject({ top: 0, right: 800, bottom: 300 })
  expect((await boxOf(button(page, 'Done'))).bottom).toBeLessThan(300)
  await page.mouse.click(10, 10)
  expect(await page.locator('#news').isVisible()).toBe(false)
})

test.each([
  ['Account', '#account', 'left', 'below'],
  ['Ends flush', '#inbox', 'right', 'below'],
  ['Opens up', '#sync', 'left', 'above'],
])('the dropdown of "%s" opens against its button', async (name, id, edge, side) => {
  const page = await withoutScripts('dropdowns')
  await button(page, name).click()
  const [toggle, panel] = [await boxOf(button(page, name)), await boxOf(page.locator(id))]
  expect(panel[edge]).toBeCloseTo(toggle[edge], 0)
  expect(side === 'below' ? panel.top - toggle.bottom : toggle.top - panel.bottom).toBeCloseTo(6, 0)
})

test('a dropdown flips where there is no room', async () => {
  const page = await withoutScripts('dropdowns')
  await button(page, 'Filter').evaluate((node) => node.setAttribute('style', 'position: fixed; bottom: 0'))
  await button(page, 'Filter').click()
  expect((await boxOf(page.locator('#filter'))).bottom).toBeLessThan((await boxOf(button(page, 'Filter'))).top)
})

test.each([
  ['Top', 'bottom', 'top', -6],
  ['Bottom', 'top', 'bottom', 6],
  ['Start', 'right', 'left', -6],
  ['End', 'left', 'right', 6],
])('the tooltip of "%s" shows on hover, on its side', async (name, tipEdge, controlEdge, distance) => {
  const page = await withoutScripts('tooltips')
  const tooltip = page.locator(`#${name.toLowerCase()}`)
  await button(page, name).hover()
  await tooltip.waitFor()
  expect((await boxOf(tooltip))[tipEdge] - (await boxOf(button(page, name)))[controlEdge]).toBeCloseTo(distance, 0)
})

test('a tooltip shows by CSS alone where interest invokers are missing', async () => {
  const page = await withoutScripts('tooltips', { css: libraryCss.replace('not (interest-delay', 'not (unknown') })
  const control = button(page, 'Archive')
  await control.evaluate((node) => node.setAttribute('interestfor', 'nothing'))
  await control.hover()
  expect((await boxOf(control)).top - (await boxOf(page.locator('#archive'))).bottom).toBeCloseTo(6, 0)
})

test('one submenu is open at a time', async () => {
  const page = await withoutScripts('menus')
  await page.getByText('Billing').press('Enter')
  expect(await page.getByText('Invoices').isVisible()).toBe(true)
  expect(await page.getByText('Security').isVisible()).toBe(false)
})

test('radio tabs show one panel, by pointer and by arrow key', async () => {
  const page = await withoutScripts('tabs')
  const shown = () => page.locator('.tabs').first().locator('.tabs-panel:visible').getAttribute('aria-label')
  expect(await shown()).toBe('Details')
  await page.getByRole('radio', { name: 'Delivery' }).click()
  expect(await shown()).toBe('Delivery')
  await page.keyboard.press('ArrowRight')
  expect(await shown()).toBe('Returns')
})

test('scripted tabs wrap round by arrow key', async () => {
  const page = await openDemos('blocks/tabs')
  await page.getByRole('tab', { name: 'Write' }).press('ArrowLeft')
  expect(await page.getByRole('tab', { selected: true }).textContent()).toBe('Preview')
  expect(await page.getByRole('tabpanel').getAttribute('id')).toBe('preview')
})
