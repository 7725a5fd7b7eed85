import { isAlternativeName } from '../evaluate/entry-candidates.ts'
import type { CompiledSelector, Evaluation } from '../model/evaluation.ts'
import type { Component } from '../model/outline.ts'
import type { Demo } from './demo.ts'
import type { Frames } from './frames.ts'
import { type Sheet, sheetOf } from './generated/sheet.ts'

/** Those of the stylesheet, and then those of the files that it lacks. */
export function allSelectors({ selectors, optional = [] }: Evaluation): CompiledSelector[] {
  return selectors.concat(...optional.map((styles) => styles.selectors))
}

/** The styles that a page's demos get: the stylesheet, and those of the page's own selectors that it lacks. */
export function sheetWith(own: CompiledSelector[], { selectors, optional = [] }: Evaluation): Sheet {
  const lacking = optional.flatMap((styles) => (own.some(({ file }) => file === styles.file) ? styles.selectors : []))
  return sheetOf(lacking.length > 0 ? [...selectors, ...lacking] : selectors)
}

/** Gives the demos of a component the CSS of its files that the main stylesheet lacks. */
export function addOptionalStyles(
  components: Component[],
  { optional = [] }: Evaluation,
  { frames, byPage }: { frames: Frames; byPage: Map<string, Demo[]> },
): void {
  const cssByFile = new Map(optional.map(({ file, css }) => [file, css]))
  for (const { url, files } of components) {
    // A skin restyles a page's demos only where the page is that skin's.
    const own = files.filter((file, index) => cssByFile.has(file) && (index === 0 || !isAlternativeName(file)))
    if (own.length === 0) continue
    const css = own.map((file) => cssByFile.get(file)).join('\n')
    for (const demo of byPage.get(url) ?? []) demo.frame = frames.copyWithCss(demo.frame, url, css)
  }
}
