declare namespace App {
  /** What every component finds in `Astro.locals`. */
  interface Locals {
    lang: string
    t: import('../support/labels/index.ts').TranslateLabel
    /** Only where the config has components of its own. */
    renderPart?: import('./custom/parts.ts').RenderPart
  }
}
