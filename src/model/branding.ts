export interface HeaderLink {
  /** What the link says. */
  text: string
  /** A full URL, a path on the host (`/blog`), or a page of the site (`getting-started.html`). */
  href: string
}

export interface HeadTag {
  /** The element's name. */
  tag: 'link' | 'meta' | 'noscript' | 'script' | 'style'
  /** Its attributes. `true` gives one without a value. */
  attrs?: Record<string, string | boolean>
  /** What goes inside it, unescaped. */
  content?: string
}

/** The name of one of Shiki's themes, or a theme in the format of VS Code. */
export type CodeTheme = string | Record<string, unknown>

/** A Shiki theme for each colour scheme. */
export type CodeThemes = Record<'light' | 'dark', Record<string, unknown>>
