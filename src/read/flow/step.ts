// A simplified form of a file's code, with only what is needed to find uses of members and reads of map keys.
import type { ItemKind } from '../../model/item.ts'

export interface Name {
  name: string
  namespace?: string
}

export interface Reference extends Name {
  kind: ItemKind
  line: number
}

export interface Body {
  references: Reference[]
  params?: { name: string; rest?: boolean; fallback?: Expression }[]
  steps: Step[]
}

export interface Call extends Name {
  type: 'call'
  args: { name?: string; spread?: boolean; value: Expression }[]
  line: number
}

export type Expression =
  | Call
  | { type: 'literal'; text: string }
  | { type: 'local'; name: string }
  | ({ type: 'global' } & Name)
  /** `computed` is any other use of its parts, `test` a comparison, and `choice` a chain of `or`. */
  | { type: 'list' | 'computed' | 'test' | 'choice'; parts: Expression[] }

export type Step =
  | { type: 'assign'; name: string; global?: boolean; value: Expression; line: number }
  | { type: 'use' | 'test' | 'return'; value: Expression; line: number }
  | { type: 'each'; names: string[]; value: Expression; steps: Step[]; line: number }
  /** Steps that may not run. */
  | { type: 'branch'; steps: Step[] }
