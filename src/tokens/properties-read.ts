import type { CompiledSelector } from '../model/evaluation.ts'
import { propertyReferences } from '../sass/css-variables.ts'
import { memoizeWeakly } from '../support/memoize.ts'

/** The custom properties that a rule's values read. The selectors of one rule share their declarations. */
export const propertiesRead = memoizeWeakly((declarations: CompiledSelector['declarations']): string[] =>
  declarations.flatMap(([, value]) => propertyReferences(value).map(({ name }) => name)),
)
