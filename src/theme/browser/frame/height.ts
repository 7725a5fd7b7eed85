const MARGIN = 16
const DIALOG_MARGIN = 96
const LAYOUT_EVENTS = [
  'click',
  'toggle',
  'close',
  'focusin',
  'focusout',
  'pointerover',
  'transitionend',
  'animationend',
  'load',
]

/** The height that an element outside the flow needs, such as an open menu. */
function heightNeeded(element: Element): number {
  const { position } = getComputedStyle(element)
  if (position !== 'absolute' && position !== 'fixed') return 0
  if (!element.checkVisibility({ opacityProperty: true, visibilityProperty: true })) return 0
  const { top, height } = element.getBoundingClientRect()
  if (height === 0) return 0
  if (position === 'absolute') return top + scrollY + height + MARGIN
  // A fixed element takes its size and position from the frame, so its content is measured instead.
  const clipped = [...element.querySelectorAll('*'), element].map((part) =>
    /auto|scroll/.test(getComputedStyle(part).overflowY) ? part.scrollHeight - part.clientHeight : 0,
  )
  const wanted = height + Math.max(...clipped)
  const fits = wanted === height && top >= 0 && top + height <= innerHeight
  const fills = height >= innerHeight - 1
  if (element.matches(':modal')) return fits && fills ? innerHeight : wanted + DIALOG_MARGIN
  // A popover needs room beside the button that opened it.
  if (element.matches('[popover]')) return fits && !fills ? innerHeight : document.body.offsetHeight + wanted
  return fills ? Math.max(wanted, innerHeight) : wanted
}

/** Reports the height that shows the whole demo whenever it may have changed, and returns a function that does so. */
export function watchHeight(report: (height: number) => void): () => void {
  const { body } = document
  let width = innerWidth
  let height = innerHeight

  function measure(): void {
    const heights = [...body.querySelectorAll('*')].map(heightNeeded)
    report(Math.ceil(heights.reduce((most, one) => Math.max(most, one), body.getBoundingClientRect().height)))
  }

  new ResizeObserver(() => {
    // Content that is sized by the viewport grows with the frame, so measuring it again would never end.
    const followsFrame = innerHeight !== height && innerWidth === width && body.offsetHeight > innerHeight
    width = innerWidth
    height = innerHeight
    if (!followsFrame) measure()
  }).observe(body)
  for (const type of LAYOUT_EVENTS) document.addEventListener(type, () => setTimeout(measure), true)
  addEventListener('load', measure)
  return measure
}
