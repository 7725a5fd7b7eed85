import type { SassdocRecord } from '../../model/reading.ts'

/** SassDoc's interface for a tag. */
export interface Annotation {
  name: string
  alias?: string[]
  allowedOn?: string[]
  multiple?: boolean
  parse?(text: string, record: Partial<SassdocRecord>, file: string): unknown
  default?(record: SassdocRecord): unknown
  autofill?(record: SassdocRecord): unknown
  resolve?(records: SassdocRecord[]): unknown
  /** Whether it is the user's own. */
  isCustom?: boolean
}
