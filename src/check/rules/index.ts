import { RULE_CODES, RULE_LEVELS, type RuleCode } from '../../config/rule-levels.ts'
import type { Rule } from '../rule.ts'
import { brokenExample } from './broken-example.ts'
import { brokenReference } from './broken-reference.ts'
import { defaultMismatch } from './default-mismatch.ts'
import { deprecatedUse } from './deprecated-use.ts'
import { duplicateAnchor } from './duplicate-anchor.ts'
import { undocumented } from './undocumented.ts'
import { undocumentedParam } from './undocumented-param.ts'
import { unknownClass } from './unknown-class.ts'
import { unknownMapKey } from './unknown-map-key.ts'
import { unknownParam } from './unknown-param.ts'
import { unknownProperty } from './unknown-property.ts'
import { unusedMapKey } from './unused-map-key.ts'

const CHECKS: Record<RuleCode, Rule['check']> = {
  'unknown-param': unknownParam,
  'undocumented-param': undocumentedParam,
  'default-mismatch': defaultMismatch,
  'unknown-map-key': unknownMapKey,
  'unused-map-key': unusedMapKey,
  'broken-example': brokenExample,
  'unknown-class': unknownClass,
  'unknown-property': unknownProperty,
  'broken-reference': brokenReference,
  'deprecated-use': deprecatedUse,
  'duplicate-anchor': duplicateAnchor,
  undocumented,
}

export const RULES: Rule[] = RULE_CODES.map((code) => ({ code, severity: RULE_LEVELS[code], check: CHECKS[code] }))
