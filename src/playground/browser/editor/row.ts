import { element } from '../../../support/dom.ts'
import { t } from '../../../support/labels/browser.ts'
import { previewOf } from '../../../support/preview.ts'
import { readExpression } from '../expression.ts'
import type { ComputedRow } from '../protocol.ts'
import type { VariablePath } from './changes.ts'
import { createField, type Field } from './field.ts'
import type { Session } from './session.ts'

function onOneLine(text: string): string {
  try {
    return readExpression(text)
  } catch {
    return text
  }
}

/** A row of the variable table. */
export class Row {
  readonly target: VariablePath
  private readonly row: HTMLElement
  private readonly name: string
  private readonly defaultValue: HTMLElement
  private readonly computed: HTMLElement
  private readonly preview: HTMLElement | null
  private readonly built: { computed: string; hidden: boolean; preview: string }
  private field?: Field
  /** The field, or the reason that there is none. */
  private control?: HTMLElement
  private change?: string

  constructor(row: HTMLElement) {
    const part = (name: string): HTMLElement => row.querySelector(`[data-${name}]`) ?? element('span', {})
    this.row = row
    this.target = { variable: row.dataset.variable ?? '', path: JSON.parse(row.dataset.path ?? '[]') }
    this.name = part('name').textContent.trim()
    this.defaultValue = part('default')
    this.computed = part('computed')
    this.preview = row.querySelector('[data-preview]')
    const preview = this.preview?.style.getPropertyValue('--value') ?? ''
    this.built = { computed: this.computed.textContent, hidden: Boolean(this.computed.hidden), preview }
  }

  customize(on: boolean, session: Session): void {
    if (on && !this.control) {
      this.control = 'configurable' in this.row.dataset ? this.makeField(session) : this.makeNote()
      if (this.control) (this.defaultValue.closest('.sf-map') ?? this.defaultValue).after(this.control)
    }
    if (this.control) this.control.hidden = !on
    if (this.field) this.defaultValue.hidden = on
  }

  /** `rewrite` is for a change that was not typed here. */
  showChange(value: string | undefined, rewrite: boolean): void {
    this.change = value
    this.row.toggleAttribute('data-changed', value !== undefined)
    this.computed.toggleAttribute('data-same-as-input', value === this.computed.textContent)
    if (!rewrite) return
    this.field?.setText(value ?? this.initial)
    this.field?.showProblem()
  }

  showProblem(message?: string): void {
    this.field?.showProblem(message)
  }

  showComputed(computed: ComputedRow | undefined): void {
    const value = this.isMap ? this.built.computed : (computed?.value ?? this.built.computed)
    const isRecomputed = value !== this.built.computed
    if (value === this.computed.textContent) return
    this.computed.textContent = value
    this.computed.hidden = !isRecomputed && this.built.hidden
    this.computed.toggleAttribute('data-recomputed', isRecomputed)
    this.field?.syncControl(value)
    if (!this.preview) return
    const preview = previewOf(this.name, value, computed?.type)
    const fits = preview?.kind === this.preview.dataset.preview
    this.preview.style.setProperty('--value', isRecomputed ? (fits ? (preview?.value ?? '') : '') : this.built.preview)
  }

  private get isMap(): boolean {
    return 'map' in this.row.dataset
  }

  private get initial(): string {
    return onOneLine(this.defaultValue.textContent.trim() || this.built.computed)
  }

  /** A map is changed in the rows of its entries. */
  private makeField(session: Session): HTMLElement | undefined {
    if (this.isMap) return undefined
    const { name, initial, target } = this
    const field = createField({ name, type: this.row.dataset.type, initial }, (typed) => {
      try {
        const value = typed.trim() && typed !== initial ? readExpression(typed) : initial
        if (value === 'null' && initial !== value && target.path.length === 0) {
          throw new Error(t('editor.null'))
        }
        session.edit({ ...target, value: value === initial ? undefined : value })
      } catch (error) {
        session.cancelEdit(target)
        field.showProblem((error as Error).message)
      }
    })
    field.setText(this.change ?? initial)
    field.syncControl(this.computed.textContent || initial)
    this.field = field
    return field.element
  }

  private makeNote(): HTMLElement | undefined {
    if (this.target.path.length > 0) return undefined
    const reason = 'isDefault' in this.row.dataset ? 'editor.fixedInModule' : 'editor.fixedNoDefault'
    return element('small', { class: 'sf-no-field' }, t(reason))
  }
}
