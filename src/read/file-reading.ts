import type { Diagnostic } from '../model/diagnostic.ts'
import type { Item } from '../model/item.ts'
import type { Anchor } from '../model/library.ts'
import type { Heading, Reading, SassdocRecord, SourceFile } from '../model/reading.ts'
import type { LoadRule } from '../sass/loads.ts'
import type { Documentation } from './dialects/documentation.ts'
import type { Body, Name } from './flow/step.ts'
import type { MapLiteral } from './map-entries.ts'

/** All that one file says by itself. It depends on no other file and is plain JSON, so it can be cached. */
export interface FileReading extends Pick<SourceFile, 'path' | 'description' | 'groups' | 'hasStyles' | 'unreadable'> {
  parsedItems: ParsedItem[]
  /** The code outside its items. */
  body: Body
  loads: LoadRule[]
  properties?: SourceFile['properties']
  /** The comments that divide it into sections. */
  headings: Heading[]
  introductions: NonNullable<SourceFile['introductions']>
  anchors: Anchor[]
  groupTexts: Reading['groups']
  sassdoc: SassdocRecord[]
  diagnostics: Diagnostic[]
}

/** An item under its declared name, with the data that `link` needs once every file is read. */
export interface ParsedItem extends Pick<Documentation, 'access'> {
  item: Item
  body: Body
  /** The map literals of its declarations. `via` is the function around one, which may or may not be a merge. */
  maps: (MapLiteral & { via?: Name })[]
}

export function emptyReading(path: string): FileReading {
  return {
    path,
    unreadable: false,
    hasStyles: false,
    parsedItems: [],
    body: { references: [], steps: [] },
    loads: [],
    headings: [],
    introductions: [],
    anchors: [],
    groupTexts: [],
    sassdoc: [],
    diagnostics: [],
  }
}
