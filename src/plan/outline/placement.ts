import type { Item } from '../../model/item.ts'

/** The page of each file and item while the outline is worked out. A page is a URL without `.html`. */
export interface Placement {
  /** By path: the page of a file's classes and anchors, and of its items unless `items` says otherwise. */
  files: Map<string, string>
  /** By id: the items that a group or a component has taken from their file's page. */
  items: Map<string, string>
  /** By the path of a page or section. */
  groupInfo: Map<string, GroupInfo>
}

/** What a SassDoc group or a KSS reference says of its page or section. */
export interface GroupInfo {
  group: string
  title?: string
  /** From a KSS block's weight and the number in its reference. */
  order?: number
  /** The KSS block that describes a section, and so is on no page below it. */
  introduction?: Item
}
