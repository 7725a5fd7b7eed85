import { previewOf } from '../../../support/preview.ts'
import type { Change } from '../protocol.ts'
import type { VariablePath } from './changes.ts'
import { createField, type Field } from './field.ts'
import { readPropertyChange } from './properties.ts'

/** A row of a table of custom properties. */
export class PropertyRow {
  readonly target: VariablePath
  private readonly row: HTMLElement
  private readonly defaultValue: HTMLElement
  private readonly computed: HTMLElement | null
  private readonly preview: HTMLElement | null
  private readonly initial: string
  private readonly builtPreview: string
  private field?: Field
  private change?: string

  constructor(row: HTMLElement) {
    this.row = row
    this.target = { variable: row.dataset.property ?? '', path: [row.dataset.selector ?? ''] }
    this.defaultValue = row.querySelector('[data-default]') as HTMLElement
    this.computed = row.querySelector('[data-computed]')
    this.preview = row.querySelector('td > [data-preview]')
    this.initial = this.defaultValue.textContent.trim().replace(/\s+/g, ' ')
    this.builtPreview = this.preview?.style.getPropertyValue('--value') ?? ''
  }

  /** `onEdit` gets no change where the value is back at its default. */
  customize(on: boolean, onEdit: (target: VariablePath, change?: Change) => void): void {
    if (on) this.field ??= this.makeField(onEdit)
    if (this.field) this.field.element.hidden = !on
    this.defaultValue.hidden = on
  }

  /** `rewrite` is for a change that was not typed here. */
  showChange(value: string | undefined, rewrite: boolean): void {
    if (rewrite) this.field?.showProblem()
    if (rewrite) this.field?.setText(value ?? this.initial)
    if (value === this.change) return
    this.change = value
    this.row.toggleAttribute('data-changed', value !== undefined)
    // What the default comes to says nothing of the new value.
    if (this.computed?.textContent) this.computed.hidden = value !== undefined
    const preview = value === undefined ? this.builtPreview : previewOf(this.target.variable, value)?.value
    this.preview?.style.setProperty('--value', preview ?? '')
    this.field?.syncControl(value ?? this.resolved)
  }

  private get resolved(): string {
    return this.computed?.textContent || this.initial
  }

  private makeField(onEdit: (target: VariablePath, change?: Change) => void): Field {
    const { initial, target } = this
    const isColor = this.preview?.dataset.preview === 'color' && CSS.supports('color', this.resolved)
    const field = createField({ name: target.variable, type: isColor ? 'color' : undefined, initial }, (value) => {
      try {
        onEdit(target, value.trim() && value !== initial ? readPropertyChange({ ...target, value }) : undefined)
        field.showProblem()
      } catch (error) {
        field.showProblem((error as Error).message)
      }
    })
    field.setText(this.change ?? initial)
    field.syncControl(this.change ?? this.resolved)
    this.defaultValue.after(field.element)
    return field
  }
}
