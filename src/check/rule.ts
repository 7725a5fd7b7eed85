import type { CheckRule, Finding as PlainFinding } from '../model/plugin.ts'
import type { RuleContext } from './context.ts'

/** A place where the docs and the code disagree. */
export interface Finding extends PlainFinding {
  /** The text on that line that the frame's caret points at. */
  at?: string
  /** Whether the author may have meant it. It is then only a note, unless the config sets the rule's level. */
  uncertain?: boolean
  /** Whether it is a note at any level of the rule, since the file was not written for these docs. */
  isNote?: boolean
}

export type Rule = CheckRule<RuleContext, Finding>
