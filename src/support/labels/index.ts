import type { Label, Translate } from '../../model/label.ts'
import { PAGE_LABELS } from './pages.ts'
import { SCRIPT_LABELS } from './scripts.ts'
import { createTranslate } from './translate.ts'

export type LabelKey = keyof typeof PAGE_LABELS | keyof typeof SCRIPT_LABELS

/** Every word of the theme, in English. The option `labels` replaces them by key, so a key never changes. */
export const LABELS: Record<LabelKey, Label> = { ...PAGE_LABELS, ...SCRIPT_LABELS }

export type TranslateLabel = Translate<LabelKey>

/** The `t` function of a site. */
export function translatorFor({ labels, lang }: { labels?: Record<string, Label>; lang?: string }): TranslateLabel {
  return createTranslate(LABELS, labels, lang)
}
