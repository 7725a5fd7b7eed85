/** One of the library's own themes, which a class or an attribute on the root turns on. */
export interface LibraryTheme {
  name: string
  scheme?: 'light' | 'dark'
  /** More than one where the library offers both a class and an attribute. */
  switches: { element: 'html' | 'body'; attribute: string; value: string }[]
}

export interface LibraryThemes {
  /** Those that the demo's light and dark switch turns on. */
  light?: LibraryTheme
  dark?: LibraryTheme
  /** Those that a reader picks by name. */
  others: LibraryTheme[]
  /** Whether the library can be dark by itself: by `dark`, by `prefers-color-scheme` or by `light-dark()`. */
  hasDarkScheme: boolean
}

/** What the script of a frame needs to know. */
export interface FrameSettings {
  themes: LibraryThemes
  /** The other hosts that the config names. */
  origins: string[]
  /** Whether the stylesheet is too large to keep parsed in dozens of frames. */
  isHeavy: boolean
}

/** What every frame of a site has around its demo. URLs are relative to a frame. */
export interface FrameSetup {
  settings: FrameSettings
  /** They follow the library's. */
  stylesheets: string[]
  /** HTML for the end of the head, with the scripts. */
  head: string
  htmlAttributes: Record<string, string>
  bodyAttributes: Record<string, string>
  /** The HTML of the wrapper. */
  before: string
  after: string
}
