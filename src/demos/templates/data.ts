import { isMapping } from '../../config/schema-parts.ts'
import { SourceText } from '../../sass/source-text.ts'
import type { TemplateData } from './engine.ts'
import type { TemplateHost } from './index.ts'

/** The object in a template's data file. Nothing where there is no such file, or it is wrong, which is then reported. */
export function readData(
  file: string,
  { read, report, severity }: TemplateHost,
  parse: (text: string) => unknown = JSON.parse,
): TemplateData | undefined {
  const text = read(file)
  if (text === undefined) return undefined
  let cause = 'it holds no object'
  let line = 1
  try {
    const data = parse(text)
    if (isMapping(data)) return data
  } catch (error) {
    const { message } = error as Error
    const offset = Number(/position (\d+)/.exec(message)?.[1] ?? 0)
    line = Number(/line (\d+)/.exec(message)?.[1] ?? new SourceText(text).lineAt(offset))
    cause = message.replace(/:?\n[\s\S]*/, '')
  }
  const message = `The data of a template cannot be read: ${cause}.`
  report({
    code: 'broken-template',
    severity,
    message,
    remedy: 'Make it one object of the values by name.',
    file,
    line,
  })
  return undefined
}
