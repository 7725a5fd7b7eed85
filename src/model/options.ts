import type { CodeThemes, HeaderLink, HeadTag } from './branding.ts'
import type { ComponentName } from './component-props.ts'
import type { Severity } from './diagnostic.ts'
import type { Label } from './label.ts'
import type { Plugin } from './plugin.ts'

export interface DemoWrapper {
  /** The classes of these elements. */
  html?: string
  body?: string
  markup?: string
}

/** The config, flags and defaults, merged. Paths are absolute. */
export interface Options {
  projectRoot: string
  /** Folders, files and globs. */
  src: string[]
  /** Why that is the source, where none was given. */
  sourceReason?: string
  /** Globs, relative to the project or to the source folder. */
  exclude: string[]
  out: string
  content?: string
  entry?: string | string[]
  /** The Sass files that the project's own build compiles or offers. */
  builtFiles: string[]
  loadPaths: string[]
  /** Paths by the first segments of a URL. */
  alias: Record<string, string[]>
  /** Custom importers, as Sass's JavaScript API takes them. */
  importers?: unknown[]
  /** SCSS that the project's bundler puts at the top of each entry point. */
  additionalData?: string
  /** SCSS that comes before the library in every compile. */
  prelude?: string
  /** Custom functions by signature, as Sass's JavaScript API takes them. */
  functions?: Record<string, unknown>
  /** The seconds that one compile may take. */
  timeout: number

  /** Which items are shown. */
  access: ('public' | 'private')[]
  /** Whether an `@alias` item is shown. */
  aliases: boolean
  /** The source of a regular expression for names that are private; `false` for none beyond Sass's own rule. */
  privatePrefix?: string | false
  /** The SassDoc tags that are filled in from the code. */
  autofill: string[]
  /** SassDoc custom annotations. */
  annotations: unknown[]
  /** Titles by group name. */
  groups: Record<string, string>
  /** Sections, components and groups that come first in navigation, by name or path. */
  order: string[]
  /** SassDoc's `sort` criteria, for the items of a page. */
  sort: string[]

  title?: string
  /** Markdown for the home page. */
  description?: string
  /** In place of the nearest package.json: its path or its fields. */
  package?: string | Record<string, unknown>
  /** The URL of the source folder in its repository. */
  sourceUrl?: string
  logo?: string
  favicon?: string
  headerLinks?: HeaderLink[]
  head?: HeadTag[]
  /** The URL at which the project's folder is edited. */
  editUrl?: string
  codeThemes?: CodeThemes
  components?: Partial<Record<ComponentName, string>>
  accent?: string
  customCss: string[]
  /** A BCP 47 tag. */
  lang?: string
  /** Translations of the theme's words, by key. */
  labels?: Record<string, Label>
  /** The URL that the site is served at. */
  site?: string
  playground: boolean
  /** The version that the Changes page starts from: a path, a git ref or `npm:name@version`. */
  changes?: string
  demos: {
    /** Folders, files and globs, each maybe after a `!`. Absent for the usual places. */
    from?: string[] | false
    /** HTML, or the path of a file of it. */
    head?: string[]
    /** Paths and URLs. */
    scripts?: string[]
    styles?: string[]
    wrapper?: DemoWrapper
    /** Whether templates are rendered. Absent for only those that are not part of an installed package. */
    templates?: boolean
    /** More folders that templates include from. */
    templatePaths?: string[]
  }

  plugins?: Plugin[]
  check: { rules: Record<string, Severity | 'off'>; minCoverage?: number }
  strict: boolean
  cache: boolean
}
