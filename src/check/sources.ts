import type { Item } from '../model/item.ts'
import type { Reading } from '../model/reading.ts'

/** The text of every Sass and Markdown file, cut into lines when first asked for. */
export class Sources {
  readonly texts: Map<string, string>
  private readonly split = new Map<string, string[]>()

  constructor({ files, content }: Reading) {
    this.texts = new Map([
      ...files.map(({ path, text }) => [path, text] as const),
      ...content.map(({ file, text }) => [file, text] as const),
    ])
  }

  lines(file: string): string[] {
    const lines = this.split.get(file) ?? this.texts.get(file)?.split('\n') ?? []
    this.split.set(file, lines)
    return lines
  }

  line(file: string, line: number): string {
    return this.lines(file)[line - 1] ?? ''
  }

  /** The first line from `first` to `last` that has `text`, or else `first`. */
  find(file: string, text: string, first: number, last: number): number {
    const offset = this.lines(file)
      .slice(first - 1, last)
      .findIndex((line) => line.includes(text))
    return first + Math.max(0, offset)
  }

  codeOf({ file, line, endLine }: Item): string {
    return this.lines(file)
      .slice(line - 1, endLine)
      .join('\n')
  }

  commentOf({ file, line, commentLine = line }: Item): string {
    return this.lines(file)
      .slice(commentLine - 1, line - 1)
      .join('\n')
  }
}
