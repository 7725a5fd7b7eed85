import type { Severity } from '../model/diagnostic.ts'

/** Each rule's code, and its level where the config sets none. */
export const RULE_LEVELS = {
  'unknown-param': 'warning',
  'undocumented-param': 'info',
  'default-mismatch': 'warning',
  'unknown-map-key': 'warning',
  'unused-map-key': 'info',
  'broken-example': 'warning',
  'unknown-class': 'warning',
  'unknown-property': 'warning',
  'broken-reference': 'warning',
  'deprecated-use': 'info',
  'duplicate-anchor': 'info',
  undocumented: 'info',
} as const satisfies Record<string, Severity>

export type RuleCode = keyof typeof RULE_LEVELS

export const RULE_CODES = Object.keys(RULE_LEVELS) as RuleCode[]
