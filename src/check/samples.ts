import type { Item } from '../model/item.ts'
import type { Subject } from './subject.ts'

/** An `@example`, a KSS `Markup:` or a `demo` fence. */
export interface Sample {
  language: string
  code: string
  file: string
  /** Its first line of code. */
  line: number
  /** The item whose comment it is in. */
  item?: Item
  /** The compiled Sass samples of its item or page. */
  css: string[]
}

export function samplesOf({ items, reading, evaluation }: Subject): Sample[] {
  const examples = items.flatMap((item) => {
    const { examples = [], file, commentLine = item.line } = item
    const css = examples.flatMap((example) => example.css ?? [])
    return examples.map(({ language, code, line = commentLine }) => ({ language, code, file, line, item, css }))
  })
  const demos = reading.content.flatMap(({ file, demos }) => {
    const css = demos.flatMap(({ line }) => evaluation.demos[`${file}:${line}`]?.css ?? [])
    return demos.map((demo) => ({ ...demo, file, css }))
  })
  return [...examples, ...demos]
}

/** The line of the file that a place in a sample's code is on. */
export function lineAt({ code, line }: Sample, offset: number): number {
  return line + code.slice(0, offset).split('\n').length - 1
}
