import { demoKey } from '../evaluate/assemble.ts'
import type { Item } from '../model/item.ts'
import { SourceText } from '../sass/source-text.ts'
import type { RuleContext } from './context.ts'

/** An `@example`, a KSS `Markup:` or a `demo` fence. */
export interface Snippet {
  language: string
  code: string
  file: string
  /** Its first line of code. */
  line: number
  /** The item whose comment it is in. */
  item?: Item
  /** The compiled Sass snippets of its item or page. */
  css: string[]
}

export function snippetsOf({ items, reading, evaluation }: RuleContext): Snippet[] {
  const examples = items.flatMap((item) => {
    const { examples = [], file, commentLine = item.line } = item
    const css = examples.flatMap((example) => example.css ?? [])
    return examples.map(({ language, code, line = commentLine }) => ({ language, code, file, line, item, css }))
  })
  const demos = reading.content.flatMap(({ file, demos }) => {
    const css = demos.flatMap(({ line }) => evaluation.demos[demoKey(file, line)]?.css ?? [])
    return demos.map((demo) => ({ ...demo, file, css }))
  })
  return [...examples, ...demos]
}

/** The line of the file that holds an offset in the snippet's code. */
export function lineAt({ code, line }: Snippet, offset: number): number {
  return line + new SourceText(code).lineAt(offset) - 1
}
