import type { Impact } from './diff.ts'
import type { Preview } from './preview.ts'

/** Says, beside a member's name, that it is new or has changed. */
export interface ChangeMark {
  status: 'new' | 'changed'
  /** Plain text. */
  description: string
  href: string
}

export interface ChangeView {
  /** Its message, cut so that the name in it can link to its reference. */
  parts: { text: string; isCode: boolean; href?: string }[]
  before?: Preview
  after?: Preview
  /** The first of the changes that only follow from it, and how many there are in all. */
  followers: ChangeView[]
  followerCount: number
}

/** The changes of one kind and impact. */
export interface ChangeGroup {
  heading: { id: string; text: string }
  changes: ChangeView[]
  /** Those of which the name says all, such as additions. */
  names?: { label: string; links: { text: string; href?: string }[] }
  /** How many did not fit on the page. */
  omitted: number
}

export interface ChangesBody {
  type: 'changes'
  /** What could not be compared. */
  notes: string[]
  sections: { impact: Impact; heading: { id: string; text: string }; lead: string; groups: ChangeGroup[] }[]
}
