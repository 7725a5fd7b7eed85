import { element } from '../../../support/dom.ts'
import { CODE_FIELD, problemLine } from './problem.ts'

/** A block of code whose text can change, and which is highlighted again when the original text returns. */
export class CodeBlock {
  readonly pre: HTMLElement
  readonly original: string
  private readonly nodes: Node[]

  constructor(pre: HTMLElement) {
    this.pre = pre
    this.original = pre.textContent
    this.nodes = [...pre.childNodes]
  }

  get text(): string {
    return this.pre.textContent
  }

  show(text: string): void {
    if (text === this.text) return
    this.pre.replaceChildren(...(text.trim() === this.original.trim() ? this.nodes : [element('code', {}, text)]))
  }
}

/** A text area that takes the place of a block of code. The block keeps the same text, for the page's copy button. */
export class CodeEditor {
  readonly area: HTMLTextAreaElement
  readonly showProblem: (message?: string) => void
  private readonly block: CodeBlock
  private readonly onEdit: () => void

  constructor(pre: HTMLElement, label: string, onEdit: () => void) {
    this.block = new CodeBlock(pre)
    this.onEdit = onEdit
    this.area = element('textarea', { ...CODE_FIELD, class: 'sf-code-editor', 'aria-label': label, wrap: 'off' })
    this.area.hidden = true
    this.area.value = this.block.original
    this.area.addEventListener('input', () => this.changed())
    const problem = problemLine(this.area)
    this.showProblem = problem.show
    pre.after(this.area, problem.line)
  }

  get text(): string {
    return this.area.value
  }

  get isEdited(): boolean {
    return this.text !== this.block.original
  }

  open(on: boolean): void {
    this.area.hidden = !on
    this.block.pre.hidden = on
    this.fit()
    const details = this.area.closest('details')
    if (on && details) details.open = true
  }

  reset(): void {
    this.area.value = this.block.original
    this.changed()
  }

  private changed(): void {
    this.block.show(this.text)
    this.fit()
    this.onEdit()
  }

  private fit(): void {
    this.area.rows = this.text.split('\n').length + 1
  }
}
