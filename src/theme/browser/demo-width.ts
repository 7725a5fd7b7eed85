import { t } from '../../support/labels/browser.ts'

const MIN_WIDTH = 200
const KEY_STEPS: Record<string, number> = {
  ArrowLeft: -24,
  ArrowDown: -24,
  ArrowRight: 24,
  ArrowUp: 24,
  Home: -1e4,
  End: 1e4,
}

/** The width presets and the drag handle of one demo. */
export function setUpWidthControls(demo: HTMLElement): void {
  const viewport = demo.querySelector<HTMLElement>('.sf-viewport')
  const handle = demo.querySelector<HTMLElement>('.sf-handle')
  const frame = demo.querySelector('iframe')
  const presets = [...demo.querySelectorAll<HTMLElement>('[data-width]')]
  if (!viewport || !handle || !frame) return

  const resize = (width: string): void => {
    viewport.style.setProperty('--width', width)
    for (const preset of presets) preset.ariaPressed = String(preset.dataset.width === width)
    handle.ariaValueNow = String(Math.round((viewport.offsetWidth / demo.clientWidth) * 100))
    handle.ariaValueText = t('demo.pixels', { count: frame.clientWidth })
  }
  const resizeTo = (pixels: number): void => resize(`${Math.max(MIN_WIDTH, Math.round(pixels))}px`)

  for (const preset of presets) preset.addEventListener('click', () => resize(preset.dataset.width ?? '100%'))
  handle.addEventListener('pointerdown', (event) => {
    event.preventDefault()
    handle.setPointerCapture(event.pointerId)
  })
  handle.addEventListener('pointermove', (event) => {
    if (handle.hasPointerCapture(event.pointerId)) {
      resizeTo(event.clientX - frame.getBoundingClientRect().left - handle.offsetWidth / 2)
    }
  })
  handle.addEventListener('keydown', (event) => {
    const step = KEY_STEPS[event.key]
    if (step === undefined) return
    event.preventDefault()
    resizeTo(frame.clientWidth + step)
  })
}
