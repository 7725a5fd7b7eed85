import { button, element } from '../../../support/dom.ts'
import { t } from '../../../support/labels/browser.ts'
import { MAX_VALUE_LENGTH } from './changes.ts'
import { CODE_FIELD, problemLine } from './problem.ts'

const MAX_SINGLE_LINE_LENGTH = 26

export interface Field {
  element: HTMLElement
  setText(text: string): void
  /** Moves the picker or the switch to a computed value. */
  syncControl(computed: string): void
  showProblem(message?: string): void
}

interface Control {
  input: HTMLInputElement
  text(): string
  syncControl(computed: string): void
}

let canvas: CanvasRenderingContext2D | undefined

/** The browser reads every notation that Sass prints, and a picker only `#rrggbb`. */
function channelsOf(color: string): { hex: string; alpha: number } {
  canvas ??= element('canvas', {}).getContext('2d', { willReadFrequently: true }) as CanvasRenderingContext2D
  const paint = (style: string): number[] => {
    const context = canvas as CanvasRenderingContext2D
    context.clearRect(0, 0, 1, 1)
    context.fillStyle = style
    context.fillRect(0, 0, 1, 1)
    return [...context.getImageData(0, 0, 1, 1).data]
  }
  const channels = paint(color)
  const hex = channels.slice(0, 3).map((channel) => channel.toString(16).padStart(2, '0'))
  return { hex: `#${hex.join('')}`, alpha: Math.round((channels[3] ?? 255) / 2.55) / 100 }
}

function picker(name: string): Control {
  const input = element('input', { type: 'color', class: 'sf-picker', 'aria-label': t('editor.pickColor', { name }) })
  let opacity = 1
  return {
    input,
    text: () => (opacity > 0 && opacity < 1 ? `rgba(${input.value}, ${opacity})` : input.value),
    syncControl(computed) {
      if (!CSS.supports('color', computed) || input === document.activeElement) return
      const { hex, alpha } = channelsOf(computed)
      input.value = hex
      opacity = alpha
    },
  }
}

function toggle(name: string): Control {
  const input = element('input', {
    type: 'checkbox',
    role: 'switch',
    class: 'sf-switch',
    'aria-label': t('editor.turnOn', { name }),
  })
  return {
    input,
    text: () => String(input.checked),
    syncControl(computed) {
      input.checked = computed !== 'false' && computed !== 'null'
    },
  }
}

export function createField(
  { name, type, initial }: { name: string; type?: string; initial: string },
  onEdit: (text: string) => void,
): Field {
  const attributes = { ...CODE_FIELD, class: 'sf-value', 'aria-label': name, maxlength: String(MAX_VALUE_LENGTH) }
  const text =
    initial.length > MAX_SINGLE_LINE_LENGTH
      ? element('textarea', { ...attributes, rows: '2' })
      : element('input', { ...attributes, type: 'text' })
  const control = type === 'color' ? picker(name) : type === 'bool' ? toggle(name) : undefined
  const problem = problemLine(text)
  const setText = (value: string): void => {
    if (text.value !== value) text.value = value
    undo.hidden = value === initial
  }
  const enter = (value: string): void => {
    setText(value)
    onEdit(value)
  }
  const undo = button(
    '↺',
    () => {
      enter(initial)
      text.focus()
    },
    { class: 'sf-undo', 'aria-label': t('editor.restoreNamed', { name }), title: t('editor.restore') },
  )
  text.placeholder = initial
  text.addEventListener('input', () => enter(text.value))
  control?.input.addEventListener('input', () => enter(control.text()))
  const controls = element('span', { class: 'sf-field-controls' }, ...(control ? [control.input] : []), text, undo)
  return {
    element: element('span', { class: 'sf-field' }, controls, problem.line),
    setText,
    syncControl: (computed) => control?.syncControl(computed),
    showProblem: problem.show,
  }
}
