import type { HeaderLink, HeadTag } from './branding.ts'
import type { DemoOrigin } from './demo.ts'
import type { Diagnostic } from './diagnostic.ts'
import type { FrameSetup } from './frame.ts'
import type { Label } from './label.ts'
import type { Library } from './library.ts'
import type { Navigation, PageView } from './page.ts'
import type { Name, SearchDocument } from './search.ts'
import type { SiteFile } from './site-file.ts'

/** Turns a URL from the site's root into the address that one page links it by. */
export type Href = (url: string) => string

export interface Site {
  title: string
  version?: string
  repository?: string
  /** Where it is served, with a final slash. */
  address?: string
  accent?: string
  labels: Record<string, Label>
  lang?: string
  headerLinks: HeaderLink[]
  head: HeadTag[]
  /** Where each page is edited, by its URL. */
  editUrls: Map<string, string>
  /** Paths among `files`. */
  logo?: string
  favicon?: string
  customCss: string[]
  libraryCssPath?: string
  /** The replacement for each `url()` of the library's CSS. */
  urlMap: Record<string, string>
  /** The colours of highlighted code. */
  codeCss: string

  pages: Page[]
  frames: Frame[]
  frameSetup: FrameSetup
  /** Assets and downloads. */
  files: SiteFile[]
  navigation(url: string, href: Href): Navigation
  /** The new URL of each fragment that SassDoc gave. */
  oldLinks: Record<string, string>
  /** The outline's. */
  forwards: Record<string, string>
  /** The URL of each fragment that links may look for on another page: by page and fragment, or by fragment alone. */
  movedFragments(): Record<string, string>

  library: Library
  names: Name[]
  documents(): SearchDocument[]
  diagnostics: Diagnostic[]
  /** The absolute paths of the assets that were read. */
  inputs: string[]
  /** The folders that were searched for markup. */
  inputFolders: string[]
}

export interface Page {
  url: string
  title: string
  /** A line of plain text. */
  summary?: string
  /** Made on demand, so that a dev server highlights only the page that is open. */
  view(href: Href): Promise<PageView>
}

/** The document inside a demo's iframe. */
export interface Frame {
  path: string
  origin: DemoOrigin
  html: string
  /** Found markup before it is made safe, which happens when `html` is read. */
  unsanitized?: string
  css: string
  /** The hidden SVG that its icons refer to. */
  sprite?: string
}
