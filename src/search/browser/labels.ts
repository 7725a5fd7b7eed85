import { t } from '../../support/labels/browser.ts'
import type { HitKind } from './hit.ts'

export const KIND_LABELS: Record<HitKind, string> = {
  mixin: t('searchKind.mixin'),
  function: t('searchKind.function'),
  variable: t('searchKind.variable'),
  placeholder: t('searchKind.placeholder'),
  rule: t('searchKind.rule'),
  key: t('searchKind.key'),
  property: t('searchKind.property'),
  class: t('searchKind.class'),
  anchor: t('searchKind.anchor'),
  page: t('searchKind.page'),
  heading: t('searchKind.text'),
}

export interface Filter {
  label: string
  /** Absent where every kind passes. */
  kinds?: HitKind[]
}

export const FILTERS: Filter[] = [
  { label: t('searchFilter.all') },
  { label: t('searchFilter.mixins'), kinds: ['mixin'] },
  { label: t('searchFilter.functions'), kinds: ['function'] },
  { label: t('searchFilter.variables'), kinds: ['variable'] },
  { label: t('searchFilter.keys'), kinds: ['key'] },
  { label: t('searchFilter.properties'), kinds: ['property'] },
  { label: t('searchFilter.classes'), kinds: ['class', 'rule'] },
  { label: t('searchFilter.placeholders'), kinds: ['placeholder'] },
  { label: t('searchFilter.anchors'), kinds: ['anchor'] },
]
