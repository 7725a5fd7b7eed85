import type { Entry, Item, Use } from '../model/item.ts'
import type { Options } from '../model/options.ts'
import type { SourceFile } from '../model/reading.ts'
import { declaredName } from '../support/names.ts'
import { unlessEmpty } from '../support/unless-empty.ts'
import type { FileReading, ParsedItem } from './file-reading.ts'
import { KeyReader } from './flow/key-reads.ts'
import { simplifyReads } from './flow/simplify-reads.ts'
import type { Body } from './flow/step.ts'
import { hasPrivateName, type Modules } from './modules/modules.ts'
import { resolveTagReferences } from './modules/tag-references.ts'

/** Fills in what one file cannot tell: access, entries, and who uses and reads what. `files` match `readings`. */
export function link(readings: FileReading[], files: SourceFile[], modules: Modules, options: Options): void {
  const parsedItems = readings.flatMap((reading) => reading.parsedItems)
  const keyReader = new KeyReader(readings, modules)
  const privatePrefix = options.privatePrefix ? new RegExp(options.privatePrefix) : undefined
  for (const parsed of parsedItems) {
    parsed.item.access = accessOf(parsed, privatePrefix)
    if (!options.autofill.includes('throw')) parsed.item.raises = undefined
    addEntries(parsed, keyReader)
  }

  const itemReads = parsedItems.map((parsed) => keyReader.readsOfItem(parsed))
  const fileReads = readings.map((reading) => keyReader.readsOfFile(reading))
  const keyed = new Set([...itemReads, ...fileReads].flat().flatMap(({ map, path }) => (path.length > 0 ? map : [])))
  const maps = new Map(
    parsedItems.flatMap(({ item }) => (keyed.has(item.id) || mayBeMap(item) ? [[item.id, item] as const] : [])),
  )
  for (const [index, { item, body }] of parsedItems.entries()) {
    item.uses = unlessEmpty(usesOf(body, item.file, modules).filter(({ id }) => id !== item.id))
    item.keyReads = unlessEmpty(simplifyReads(itemReads[index] ?? [], maps))
  }
  for (const [index, file] of files.entries()) {
    file.uses = usesOf((readings[index] as FileReading).body, file.path, modules)
    file.keyReads = simplifyReads(fileReads[index] ?? [], maps)
  }
  resolveTagReferences(
    parsedItems.map(({ item }) => item),
    modules,
  )
}

/** No tag makes a member public that Sass keeps inside its module. */
function accessOf(parsed: ParsedItem, privatePrefix: RegExp | undefined): Item['access'] {
  const { item, access } = parsed
  if (hasPrivateName(parsed)) return item.reach && access ? access : 'private'
  return access ?? (privatePrefix?.test(declaredName(item)) ? 'private' : 'public')
}

/** Within a declaration a later map overrides an earlier one. A later declaration only adds keys. */
function addEntries({ item, maps }: ParsedItem, keyReader: KeyReader): void {
  const literals = maps.filter(({ via }) => !via || keyReader.isMerge(item.file, via))
  const entries = new Map<string, Entry>()
  for (const map of literals) {
    for (const [key, entry] of new Map(map.entries.map((each) => [JSON.stringify(each.path), each]))) {
      if (!entries.has(key)) entries.set(key, entry)
    }
  }
  item.entries = unlessEmpty([...entries.values()])
  item.keyDescriptions = unlessEmpty(literals.flatMap(({ descriptions }) => descriptions))
}

function mayBeMap({ kind, entries, value = '' }: Item): boolean {
  return entries !== undefined || (kind === 'variable' && /^\(\s*\)$|^map[.-]/.test(value))
}

function usesOf({ references }: Body, file: string, modules: Modules): Use[] {
  const uses = new Map<string, Use>()
  for (const reference of references) {
    const id = modules.find(file, reference.kind, reference)?.item.id
    if (id) uses.set(reference.line + id, { id, line: reference.line })
  }
  return [...uses.values()].sort((a, b) => a.line - b.line)
}
