import type { HitKind } from './hit.ts'

export const KIND_LABELS: Record<HitKind, string> = {
  mixin: 'Mixin',
  function: 'Function',
  variable: 'Variable',
  placeholder: 'Placeholder',
  rule: 'Selector',
  key: 'Map key',
  property: 'Custom property',
  class: 'Class',
  anchor: 'Anchor',
  page: 'Page',
  heading: 'Text',
}

export interface Filter {
  label: string
  /** Absent where every kind passes. */
  kinds?: HitKind[]
}

export const FILTERS: Filter[] = [
  { label: 'All' },
  { label: 'Mixins', kinds: ['mixin'] },
  { label: 'Functions', kinds: ['function'] },
  { label: 'Variables', kinds: ['variable'] },
  { label: 'Map keys', kinds: ['key'] },
  { label: 'Properties', kinds: ['property'] },
  { label: 'Classes', kinds: ['class', 'rule'] },
  { label: 'Placeholders', kinds: ['placeholder'] },
  { label: 'Anchors', kinds: ['anchor'] },
]
