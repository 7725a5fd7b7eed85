import type { ChangeMark, ChangesBody } from './changes-page.ts'
import type { ItemKind } from './item.ts'
import type { Preview } from './preview.ts'
import type { FoundationBody, TokenPicture } from './token-view.ts'

// What the theme's components take as props. Every `href` and `src` is final, and every `html` is safe to print.

export interface Link {
  text: string
  href?: string
}

export interface Prose {
  html: string
  markdown: string
}

export interface Code {
  language: string
  text: string
  html: string
}

export interface Heading {
  id: string
  text: string
  level: number
}

export interface ExampleView {
  title?: string
  item?: string
  code: Code
  /** The CSS that it compiles to, or the value of an expression. */
  result?: Code
  error?: string
}

export interface DemoView {
  id?: string
  caption?: string
  description?: Prose
  /** The file that found markup came from. */
  source?: Link
  /** Names the frame for screen readers; unique on its page. */
  frameTitle: string
  generated: boolean
  /** Whether the library's CSS has a dark scheme, so that the demo's background can follow the page's. */
  adaptive: boolean
  item?: string
  src: string
  markup: Code
  sass?: ExampleView
}

export type Block =
  | { type: 'tokens'; picture: TokenPicture }
  | { type: 'prose'; prose: Prose }
  | { type: 'demo'; demo: DemoView }
  | { type: 'example'; example: ExampleView }

/** A labelled line of a reference entry, such as "Returns". */
export interface Fact {
  label: string
  values: { code?: Link; link?: Link; prose?: Prose }[]
}

export interface VariableRow {
  id: string
  item: string
  path: string[]
  name: string
  isPrivate: boolean
  mark?: ChangeMark
  isDefault: boolean
  configurable: boolean
  type?: string
  /** On a map's own row. */
  entryCount?: number
  /** Whether it stands for entries that are listed elsewhere. Its value then links to them. */
  isReference?: boolean
  /** The default as written, cut so that each name in it can link to its reference. */
  value: Link[]
  computed?: string
  computedDiffers: boolean
  /** With each `var()` followed. */
  resolved?: string
  preview?: Preview
  description?: Prose
  deprecated?: Prose
  readers: Link[]
  /** False where the readers take the whole map, and look its keys up in a way that cannot be followed. */
  readForCertain: boolean
  facts: Fact[]
  examples: Block[]
}

export interface VariableGroup {
  heading?: Heading
  rows: VariableRow[]
}

export interface PropertyValueView {
  selector: string
  /** Its conditions and the first of its selectors. */
  scope: string
  value: Link[]
  resolved?: string
  preview?: Preview
}

export interface PropertyRowView {
  id: string
  name: string
  isPrivate: boolean
  mark?: ChangeMark
  /** Absent where no rule of the stylesheet sets it. */
  main?: PropertyValueView
  /** The first of its values under a theme, modifier or media query, and how many there are in all. */
  others: PropertyValueView[]
  otherCount: number
  description?: Prose
  deprecated?: Prose
  facts: Fact[]
}

export interface PropertyGroup {
  heading?: Heading
  rows: PropertyRowView[]
}

export interface ParamRow {
  name: string
  type?: string
  value: Link[]
  description?: Prose
  options?: string
}

/** A variable's comment that opens with a Markdown heading is a part of a guide, and too long for a table cell. */
export interface Chapter {
  id: string
  title: string
  text: string
}

export interface MemberView {
  id: string
  /** The id of its item. */
  item: string
  kind: ItemKind
  name: string
  title?: string
  isPrivate: boolean
  mark?: ChangeMark
  deprecated?: Prose
  description?: Prose
  signature?: Code
  params: ParamRow[]
  facts: Fact[]
  examples: Block[]
  /** What it uses and what uses it. */
  relations: Fact[]
  source?: { code: Code; line: number; place: Link }
}

export interface ClassRow {
  /** The fragments of the classes that are listed first here. */
  ids: string[]
  selector: string
  role?: 'element' | 'modifier'
  specificity: string
  conditions: string[]
  /** Whether it also has a rule under no condition. */
  always: boolean
  extends: Link[]
  /** A demo that uses its class. */
  demo?: string
}

export interface ClassGroup {
  /** Absent for the classes that stand alone. */
  block?: string
  rows: ClassRow[]
}

export interface AnchorView {
  id?: string
  title: string
  description?: string
  href?: string
  component?: string
  source: Link
  css?: Link
  children: AnchorView[]
}

export interface Card extends Link {
  summary?: string
  figures?: string
  /** The frame of its first demo. */
  preview?: string
  status?: string
}

export interface ComponentBody {
  type: 'component'
  load?: Code
  /** Whether it has styles that the entry point leaves out, so that no demo or class list has them. */
  isOptional: boolean
  introduction?: Prose
  notes?: Prose
  /** Numbered notes on lines of code, which are folded with `notes`. */
  footnotes: MemberView[]
  usage: Block[]
  found: { open: DemoView[]; folded: DemoView[] }
  specimens: DemoView[]
  /** Whether it has classes, and no markup from its authors to show them. */
  needsDemo: boolean
  rules: MemberView[]
  variables: VariableGroup[]
  properties: PropertyGroup[]
  members: { heading: Heading; members: MemberView[] }[]
  classes: ClassGroup[]
  anchors: AnchorView[]
}

export interface HomeBody {
  type: 'home'
  links: Link[]
  figures: { count: number; noun: string }[]
  introduction: Block[]
  load?: Code
  sections: { heading: Heading; href: string; components: Card[] }[]
}

export interface GalleryDemo {
  title: string
  /** Its component's page. */
  href: string
  src: string
}

export interface ThemeBody {
  type: 'theme'
  variables: VariableRow[]
  properties: PropertyRowView[]
  /** Those of the two that have rows. The one with the most used setting comes first. */
  tables: ('variables' | 'properties')[]
  demos: GalleryDemo[]
  adaptive: boolean
}

export type Body =
  | ThemeBody
  | ComponentBody
  | HomeBody
  | ChangesBody
  | FoundationBody
  | { type: 'section'; introduction: Block[]; cards: Card[] }
  | { type: 'guide'; blocks: Block[] }
  | { type: 'anchors'; anchors: AnchorView[] }
  | { type: 'names'; letters: { heading: Heading; names: (Link & { kind: string; page: string })[] }[] }
  | { type: 'downloads'; files: (Link & { description: string; size: string; gzipped: string })[] }
  | { type: 'stylesheet'; parts: { id: string; text: string }[] }

export interface NavigationLink extends Link {
  current: boolean
}

export interface Navigation {
  groups: { heading?: NavigationLink; links: NavigationLink[] }[]
  previous?: Link
  next?: Link
}

export interface PartLink extends NavigationLink {
  /** The first and last rows of a further page. */
  range?: [string, string]
}

export interface PageView {
  status?: string
  /** Its section. */
  parent?: Link
  /** Its file in the repository. */
  source?: string
  /** A line under the title. */
  lead?: string
  /** The pages that a long one is cut into. */
  parts?: PartLink[]
  contents: Heading[]
  body: Body
}
