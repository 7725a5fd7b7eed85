declare namespace App {
  /** What every component finds in `Astro.locals`. */
  interface Locals {
    t: import('../support/labels/index.ts').TranslateLabel
  }
}
