import type { Diagnostic } from '../model/diagnostic.ts'
import type { Item } from '../model/item.ts'
import type { Anchor } from '../model/library.ts'
import type { Reading, SassdocRecord, SourceFile } from '../model/reading.ts'
import type { LoadRule } from '../sass/loads.ts'
import type { Documentation } from './dialects/documentation.ts'
import type { Body, Name } from './flow/step.ts'
import type { OpenedMap } from './map-entries.ts'

/** All that one file says by itself. It depends on no other file and is plain JSON, so it can be cached. */
export interface FileReading extends Pick<SourceFile, 'path' | 'description' | 'groups' | 'hasStyles' | 'unreadable'> {
  drafts: Draft[]
  /** The code outside its items. */
  body: Body
  loads: LoadRule[]
  headings: NonNullable<SourceFile['headings']>
  anchors: Anchor[]
  groupTexts: Reading['groups']
  sassdoc: SassdocRecord[]
  diagnostics: Diagnostic[]
}

/** An item under its declared name, with what has to wait for the other files. */
export interface Draft extends Pick<Documentation, 'access' | 'markupFile'> {
  item: Item
  body: Body
  /** The maps that its declarations spell out. `via` is a function that has yet to prove that it merges them. */
  maps: (OpenedMap & { via?: Name })[]
}

export function emptyReading(path: string): FileReading {
  return {
    path,
    unreadable: false,
    hasStyles: false,
    drafts: [],
    body: { references: [], steps: [] },
    loads: [],
    headings: [],
    anchors: [],
    groupTexts: [],
    sassdoc: [],
    diagnostics: [],
  }
}
