import type { CodeTheme, HeaderLink, HeadTag } from '../model/branding.ts'
import type { ComponentName } from '../model/component-props.ts'
import type { Label } from '../model/label.ts'
import type { Plugin } from '../model/plugin.ts'

type OneOrMore<T> = T | T[]

/** What a config file exports, and what the Astro integration takes. Paths are relative to the file that sets them. */
export interface Config {
  /** In a JSON config, the path of the JSON Schema by which an editor completes options. */
  $schema?: string
  /** The Sass to document: folders, files and globs. A glob after `!` is left out. Default: found in the project. */
  src?: OneOrMore<string>
  /** Globs of files to leave out, relative to the project or to the source folder. */
  exclude?: OneOrMore<string>
  /** The folder that `build` writes. Default: `site`. */
  out?: string
  /** The folder of Markdown. Default: `content`, if there is one. */
  content?: string
  /** The Sass files to compile, in order. Default: found in the source. */
  entry?: OneOrMore<string>
  /** More folders to load Sass from. */
  loadPaths?: OneOrMore<string>
  /** Paths by the start of a URL, as a bundler has them: `{ '@': 'src' }`. Those of tsconfig.json are known. */
  alias?: Record<string, string>
  /** Custom importers, as Sass's JavaScript API takes them. */
  importers?: unknown[]
  /** SCSS that comes before the library in every compile. */
  prelude?: string
  /** Custom functions by signature, as Sass's JavaScript API takes them. */
  functions?: Record<string, unknown>
  /** The seconds that one compile may take. Default: 30. */
  timeout?: number

  /** Which members are shown. Default: `public`. */
  access?: OneOrMore<'public' | 'private'>
  /** Whether members marked `@alias` are shown. Default: `true`. */
  aliases?: boolean
  /** A regular expression for the names that are private, or `false` for none beyond Sass's own rule. */
  privatePrefix?: string | false
  /** The SassDoc tags that are filled in from the code. Default: all three. */
  autofill?: OneOrMore<'require' | 'throw' | 'content'>
  /** SassDoc custom annotations. */
  annotations?: unknown[]
  /** Titles by group name. */
  groups?: Record<string, string>
  /** Sections, components and groups that come first in navigation, by name or path. */
  order?: OneOrMore<string>
  /** The order of a page's members: `group`, `file`, `line` or `access`, each maybe followed by `<` or `>`. */
  sort?: OneOrMore<string>

  /** The site's title. Default: the package's name. */
  title?: string
  /** Markdown for the home page. */
  description?: string
  /** In place of the nearest package.json: its path or its fields. */
  package?: string | Record<string, unknown>
  /** The URL of the source folder in its repository. */
  sourceUrl?: string
  /** An image for the header. */
  logo?: string
  /** The icon of the browser's tab. Default: the logo. */
  favicon?: string
  /** Links for the header. */
  headerLinks?: OneOrMore<HeaderLink>
  /** More tags for the `head` of every page. */
  head?: OneOrMore<HeadTag>
  /** The URL at which the project's folder is edited, such as `https://github.com/acme/ui/edit/main`. */
  editUrl?: string
  /** Shiki's themes for code. */
  codeThemes?: {
    /** For the light colour scheme. */
    light: CodeTheme
    /** For the dark colour scheme. */
    dark: CodeTheme
  }
  /** Astro components of your own, in place of parts of the page. This needs Astro in the project. */
  components?: Partial<Record<ComponentName, string>>
  /** A CSS colour for links and marks. */
  accent?: string
  /** Stylesheets that every page loads after the theme's. */
  customCss?: OneOrMore<string>
  /** The language of the prose, for `<html lang>` and search: `de`, `pt-BR`. Default: `en`. */
  lang?: string
  /** The theme's own words by key, to translate or reword them. */
  labels?: Record<string, Label>
  /** The URL that the site is served at, for canonical links and the sitemap. */
  site?: string
  /** Whether readers can edit in the browser, which publishes the library's source. Default: `true`. */
  playground?: boolean
  /** An earlier version to list the changes since: a git ref, `npm:name@version`, a folder or a saved library.json. */
  changes?: string
  demos?: {
    /**
     * The folders, files and globs to take example markup from, or `false` for none. One that starts with `!` is left
     * out. Default: beside the Sass, the README, and folders of docs, examples, fixtures and tests.
     */
    from?: OneOrMore<string> | false
    /** HTML for the head of every demo, or the path of an HTML file or an SVG sprite. */
    head?: OneOrMore<string>
    /** The paths or URLs of the scripts that every demo runs. An ES module is bundled with its imports. */
    scripts?: OneOrMore<string>
    /** The paths or URLs of the CSS that every demo loads after the library's. */
    styles?: OneOrMore<string>
    /** What goes around every demo. A string is its `markup`. */
    wrapper?:
      | string
      | {
          /** The classes of the `html` element. */
          html?: string
          /** The classes of the `body` element. */
          body?: string
          /** HTML with `{{demo}}` where the demo goes. It may have `html` and `body` tags, for their attributes. */
          markup?: string
        }
    /** Whether templates are rendered, which runs their code. Default: only those that are not in an installed package. */
    templates?: boolean
    /** More folders that templates include and import from. */
    templatePaths?: OneOrMore<string>
  }

  /** Comment dialects, check rules, sources of demos and changes to the library. */
  plugins?: OneOrMore<Plugin>

  /** Settings of `sassfolio check`. */
  check?: {
    /** Severities by rule code. */
    rules?: Record<string, 'off' | 'info' | 'warning' | 'error'>
    /** The least percentage of public members that must have a description. */
    minCoverage?: number
  }
  /** Whether warnings fail a command. Default: `false`. */
  strict?: boolean
  /** Whether results are kept on disk between builds. Default: `true`. */
  cache?: boolean
}
