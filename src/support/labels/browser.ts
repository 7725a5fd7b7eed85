import type { Label, Translate } from '../../model/label.ts'
import { SCRIPT_LABELS } from './scripts.ts'
import { createTranslate } from './translate.ts'

declare global {
  /** The config's translations, which the first script of a page sets. See theme/assets.ts. */
  var sassfolioLabels: { labels: Record<string, Label>; lang?: string } | undefined
}

export type ScriptLabelKey = keyof typeof SCRIPT_LABELS

/** Looks a label up in the browser. */
export const t: Translate<ScriptLabelKey> = createTranslate(
  SCRIPT_LABELS,
  globalThis.sassfolioLabels?.labels,
  globalThis.sassfolioLabels?.lang,
)
