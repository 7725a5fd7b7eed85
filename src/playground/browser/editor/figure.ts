import { button, element } from '../../../support/dom.ts'
import { t } from '../../../support/labels/browser.ts'
import type { CompiledExample, ExampleSource } from '../protocol.ts'
import { CodeBlock, CodeEditor } from './code-editor.ts'
import type { LiveExample } from './session.ts'

interface Listeners {
  onMarkup(html: string | null): void
  onSass(): void
  onCss(): void
}

/** A demo or an example, with editors for its markup and its Sass. */
export class Figure implements LiveExample {
  readonly element: HTMLElement
  /** The CSS that its Sass gives now, if that differs from the built page. */
  demoCss?: string
  private readonly markup?: CodeEditor
  private readonly sass?: CodeEditor
  private result?: CodeBlock
  private readonly revert: HTMLButtonElement
  private readonly listeners: Listeners

  constructor(figure: HTMLElement, canCompile: boolean, listeners: Listeners) {
    const pre = (selector: string): HTMLElement | null => figure.querySelector(`${selector} pre`)
    const [markup, sass, result] = [
      '[data-source=html]',
      ':is([data-source=scss], [data-source=sass])',
      '[data-result]',
    ].map(pre)
    this.element = figure
    this.listeners = listeners
    this.markup = markup ? new CodeEditor(markup, t('editor.markup'), () => this.markupEdited()) : undefined
    this.sass = sass && canCompile ? new CodeEditor(sass, 'Sass', () => this.sassEdited()) : undefined
    this.result = result ? new CodeBlock(result) : undefined
    this.revert = button(t('editor.revert'), () => this.reset(), { class: 'sf-tool', hidden: '' })
    figure.querySelector('[data-edit-button]')?.after(this.revert)
  }

  get hasSass(): boolean {
    return Boolean(this.sass)
  }

  get builtCss(): string {
    // The result of an expression is no CSS.
    return this.result?.original.includes('{') ? this.result.original : ''
  }

  open(on: boolean): void {
    for (const editor of this.editors) editor.open(on)
    if (on) this.editors[0]?.area.focus()
  }

  source(): ExampleSource {
    const language = this.element.querySelector('[data-source=sass]') ? 'sass' : 'scss'
    return { code: this.sass?.text ?? '', language, item: this.element.dataset.item }
  }

  isEdited(): boolean {
    return Boolean(this.sass?.isEdited)
  }

  show(compiled?: CompiledExample): void {
    if (compiled && 'error' in compiled) {
      // An example without a result is a fragment, or did not compile when the site was built.
      this.sass?.showProblem(this.result?.original || this.isEdited() ? compiled.error : undefined)
      return
    }
    this.sass?.showProblem()
    if (compiled?.result) this.result ??= this.addResult()
    this.result?.show(compiled?.result ?? this.result.original)
    this.element.querySelector('.sf-example-error')?.toggleAttribute('hidden', Boolean(compiled))
    this.demoCss = compiled?.demoCss
    this.listeners.onCss()
  }

  private get editors(): CodeEditor[] {
    return [this.sass, this.markup].filter((editor) => editor !== undefined)
  }

  /** For an example that was built without one. */
  private addResult(): CodeBlock {
    const pre = element('pre', { tabindex: '0' })
    const label = element('span', { class: 'sf-code-label' }, t('example.result'))
    this.sass?.area.parentElement?.after(element('div', { class: 'sf-code', 'data-result': '' }, label, pre))
    return new CodeBlock(pre)
  }

  private markupEdited(): void {
    this.updateRevertButton()
    this.listeners.onMarkup(this.markup?.isEdited ? this.markup.text : null)
  }

  private sassEdited(): void {
    this.updateRevertButton()
    this.listeners.onSass()
  }

  private updateRevertButton(): void {
    this.revert.hidden = !this.editors.some((editor) => editor.isEdited)
  }

  private reset(): void {
    this.element.querySelector<HTMLElement>('[data-edit-button]')?.focus()
    for (const editor of this.editors) editor.reset()
  }
}
