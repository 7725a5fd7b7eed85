import { element } from '../../../support/dom.ts'
import { previewOf } from '../../../support/preview.ts'
import { readExpression } from '../expression.ts'
import type { ComputedRow } from '../protocol.ts'
import type { Place } from './changes.ts'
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
  readonly place: Place
  private readonly row: HTMLElement
  private readonly name: string
  private readonly written: HTMLElement
  private readonly computed: HTMLElement
  private readonly preview: HTMLElement | null
  private readonly built: { computed: string; hidden: boolean; preview: string }
  private field?: Field
  /** The field, or the reason that there is none. */
  private addition?: HTMLElement
  private change?: string

  constructor(row: HTMLElement) {
    const part = (name: string): HTMLElement => row.querySelector(`[data-${name}]`) ?? element('span', {})
    this.row = row
    this.place = { variable: row.dataset.variable ?? '', path: JSON.parse(row.dataset.path ?? '[]') }
    this.name = part('name').textContent.trim()
    this.written = part('default')
    this.computed = part('computed')
    this.preview = row.querySelector('[data-preview]')
    const preview = this.preview?.style.getPropertyValue('--value') ?? ''
    this.built = { computed: this.computed.textContent, hidden: Boolean(this.computed.hidden), preview }
  }

  customize(on: boolean, session: Session): void {
    if (on && !this.addition) {
      this.addition = 'configurable' in this.row.dataset ? this.makeField(session) : this.makeNote()
      if (this.addition) (this.written.closest('.sf-map') ?? this.written).after(this.addition)
    }
    if (this.addition) this.addition.hidden = !on
    if (this.field) this.written.hidden = on
  }

  /** `rewrite` is for a change that was not typed here. */
  showChange(value: string | undefined, rewrite: boolean): void {
    this.change = value
    this.row.toggleAttribute('data-changed', value !== undefined)
    this.computed.toggleAttribute('data-typed', value === this.computed.textContent)
    if (!rewrite) return
    this.field?.setText(value ?? this.initial)
    this.field?.showProblem()
  }

  showProblem(message?: string): void {
    this.field?.showProblem(message)
  }

  showComputed(computed: ComputedRow | undefined): void {
    const value = this.isMap ? this.built.computed : (computed?.value ?? this.built.computed)
    const moved = value !== this.built.computed
    if (value === this.computed.textContent) return
    this.computed.textContent = value
    this.computed.hidden = !moved && this.built.hidden
    this.computed.toggleAttribute('data-moved', moved)
    this.field?.follow(value)
    if (!this.preview) return
    const preview = previewOf(this.name, value, computed?.type)
    const fits = preview?.kind === this.preview.dataset.preview
    this.preview.style.setProperty('--value', moved ? (fits ? (preview?.value ?? '') : '') : this.built.preview)
  }

  private get isMap(): boolean {
    return 'map' in this.row.dataset
  }

  private get initial(): string {
    return onOneLine(this.written.textContent.trim() || this.built.computed)
  }

  /** A map is changed in the rows of its entries. */
  private makeField(session: Session): HTMLElement | undefined {
    if (this.isMap) return undefined
    const { name, initial, place } = this
    const field = createField({ name, type: this.row.dataset.type, initial }, (typed) => {
      try {
        const value = typed.trim() && typed !== initial ? readExpression(typed) : initial
        if (value === 'null' && initial !== value && place.path.length === 0) {
          throw new Error('Sass takes null as no value and keeps the default. Try false or ().')
        }
        session.edit({ ...place, value: value === initial ? undefined : value })
      } catch (error) {
        session.withdraw(place)
        field.showProblem((error as Error).message)
      }
    })
    field.setText(this.change ?? initial)
    field.follow(this.computed.textContent || initial)
    this.field = field
    return field.element
  }

  private makeNote(): HTMLElement | undefined {
    if (this.place.path.length > 0) return undefined
    const reason = 'isDefault' in this.row.dataset ? 'it cannot be set from outside its module' : 'it has no !default'
    return element('small', { class: 'sf-no-field' }, `Fixed: ${reason}.`)
  }
}
