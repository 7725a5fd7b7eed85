import type { Diagnostic } from './diagnostic.ts'
import type { Library } from './library.ts'

export type Bump = 'major' | 'minor' | 'patch' | 'none'
export type Impact = 'breaking' | 'visible' | 'compatible'

/** What `sassfolio diff --format json` prints. */
export interface Diff {
  from: { name: string; version?: string }
  to: { name: string; version?: string }
  /** The least step in the version number that the changes need. */
  bump: Bump
  /** Breaking ones first, then visible, then compatible. */
  changes: Change[]
  /** The lines of the user's own Sass that the upgrade affects. Only with `usage`. */
  uses?: AffectedUse[]
  /** Only with `checkVersion`. */
  versionCheck?: VersionCheck
  /** Says what could not be compared, and why. */
  diagnostics: Diagnostic[]
}

export interface Change {
  kind: 'variable' | 'entry' | 'mixin' | 'function' | 'placeholder' | 'class' | 'property' | 'module'
  /** As in the Library; the old name, if it was renamed. An entry's is its map's and its keys, with dots between. */
  name: string
  /** The name as Sass writes it: `$gap`, `$colors('brand')`, `.card`, `rem()`. */
  label: string
  change: 'added' | 'removed' | 'renamed' | 'changed' | 'deprecated'
  impact: Impact
  /** A sentence, with code between backticks. */
  message: string
  /** A value, a signature, or the name of what was renamed. */
  before?: string
  after?: string
  /** The label of what most likely takes its place. */
  successor?: string
  /** The label of the change that this one only follows from. */
  cause?: string
  /** The id of its item: in the old version if it is removed, and otherwise in the new. `file` and `line` go with it. */
  item?: string
  /** An entry's keys. */
  path?: string[]
  /** Relative to the source folder. */
  file?: string
  line?: number
}

export interface AffectedUse {
  /** Of the member, class, property or module, as in a `Change`. */
  name: string
  /** Whether the line no longer compiles, or compiles and no longer does what it did. */
  effect: 'error' | 'silent'
  message: string
  successor?: string
  /** Relative to the project. */
  file: string
  line: number
  column: number
  frame: string
}

export interface VersionCheck {
  passes: boolean
  /** The lowest version that the changes allow. */
  needed: string
  message: string
}

/** One of the two versions that are compared. */
export interface Side {
  /** As the user gave it. */
  name: string
  origin: 'folder' | 'git' | 'npm' | 'saved'
  library: Library
  /** Why it does not compile. */
  failure?: string
  /** The files whose members are not known, with their text if that is. */
  unreadable: { file: string; text?: string }[]
  /** Absent for a saved Library. */
  source?: SourceFacts
}

/** What only the source of a side can tell. */
export interface SourceFacts {
  /** Each file's `exports`. */
  exports: Record<string, Record<string, string>>
  /** A hash of the body of each mixin, function and placeholder, by id. */
  bodies: Record<string, string>
  /** A hash of the declarations of each class, as pairs of name and hash. */
  classRules: [string, string][]
  /** The placeholders and `!global` variables that mixins declare, which are no items, as `kind:name`. */
  declaredInMixins: string[]
  /** The ids of the members that the library's own code uses. */
  used: string[]
}
