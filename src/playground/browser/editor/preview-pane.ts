import { element } from '../../../support/dom.ts'
import { t } from '../../../support/labels/browser.ts'
import type { Frames } from './frames.ts'

/** One of the page's demos, for the panel: the demos themselves are far above the table that changes them. */
export function previewPane(frames: Frames): { pane: HTMLElement; load(): void } | undefined {
  const { demos } = frames
  if (demos.length === 0) return undefined
  const titles = demos.map(
    (figure, index) => figure.querySelector('iframe')?.title || t('changes.demo', { number: index + 1 }),
  )
  const choice = element(
    'select',
    { 'aria-label': t('changes.chooseDemo') },
    ...titles.map((title) => new Option(title)),
  )
  const pane = element('div', { class: 'sf-panel-preview' }, ...(demos.length > 1 ? [choice] : []))
  const show = (): void => {
    pane.querySelector('iframe')?.remove()
    const frame = frames.copyOf(demos[choice.selectedIndex] as HTMLElement)
    frame.title = t('changes.preview', { title: choice.value })
    pane.append(frame)
  }
  choice.addEventListener('change', show)
  return { pane, load: () => void (pane.querySelector('iframe') ?? show()) }
}
