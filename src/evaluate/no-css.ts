import path from 'node:path'
import type { Reading } from '../model/reading.ts'
import { storedPath } from '../support/paths.ts'
import type { Entry } from './entry.ts'
import type { LoadedLibrary } from './loaded-library.ts'
import type { Workspace } from './workspace.ts'

/** Why a library that compiles gives no CSS, and what would give some. */
export function explainNoCss(entry: Entry, library: LoadedLibrary, { reading, options }: Workspace): string {
  const subject = entry.file ?? 'the library'
  const loaded = new Set(library.files)
  const styled = reading.files.find((file) => file.role === 'library' && file.hasStyles && !loaded.has(file.path))
  if (styled) {
    const file = storedPath(options.projectRoot, path.join(reading.root, styled.path))
    return `${subject} loads none of the files that write styles. Name the ones to compile, as in \`--entry ${file}\`.`
  }
  const mixin = mixinWithClasses(reading)
  if (mixin) {
    return `${subject} keeps its classes in mixins, such as ${mixin}. Write a file that includes them, and name it with \`--entry\`.`
  }
  return `${subject} only defines variables, mixins and functions. Give them an \`@example\` to show what they write.`
}

function mixinWithClasses({ items, files }: Reading): string | undefined {
  const lines = new Map(files.map(({ path, text }) => [path, text.split('\n')]))
  return items.find(({ kind, access, file, line, endLine }) => {
    if (kind !== 'mixin' || access !== 'public') return false
    const body = lines.get(file)?.slice(line - 1, endLine) ?? []
    return body.some((text) => /(^|\{)\s*\.[a-z#][^;]*\{/i.test(text))
  })?.name
}
