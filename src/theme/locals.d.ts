declare namespace App {
  /** What every component finds in `Astro.locals`. */
  interface Locals {
    t: import('../support/labels/index.ts').TranslateLabel
    /** Only where the config has components of its own. */
    renderPart?: import('./custom/parts.ts').RenderPart
  }
}
