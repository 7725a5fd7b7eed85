import type { RuleContext } from './context.ts'

/** A place where the docs and the code disagree. The code, the level and the frame are added for every rule alike. */
export interface Finding {
  message: string
  remedy: string
  file: string
  line: number
  /** The text on that line that the frame's caret points at. */
  at?: string
  /** Whether the author may have meant it. It is then only a note, unless the config sets the rule's level. */
  uncertain?: boolean
}

export type Rule = (context: RuleContext) => Iterable<Finding>
