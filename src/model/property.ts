import type { Presenter } from './token.ts'

/** A CSS custom property of the library. */
export interface CustomProperty extends PropertyDocs {
  /** With its `--`. */
  name: string
  file: string
  line: number
  /** Page and fragment, relative to the site's root; only if it is shown. */
  url?: string
  /** The id of the Sass variable that its first value is made from. */
  variable?: string
  /** From its `@property` rule. */
  registration?: Registration
  /** Its default, which the root element or the component's base rule has, then the others in stylesheet order. */
  values: PropertyValue[]
}

export interface PropertyValue {
  /** The rule's whole selector list. */
  selector: string
  /** The at-rules around the rule, outermost first. */
  conditions?: string[]
  value: string
  /** With each `var()` followed; only where there is one, and it leads somewhere. */
  resolved?: string
}

export interface Registration {
  syntax?: string
  inherits: boolean
  initialValue?: string
}

/** What comments say of a custom property. */
export interface PropertyDocs {
  /** Markdown. */
  description?: string
  /** The first line of its comment, in the file that declares it. */
  commentLine?: number
  /** The title of the heading comment that it is under in its rule. */
  heading?: string
  /** Only where it is private: by its tag, or by a name that starts with `--_`. */
  access?: 'private'
  type?: string
  /** Empty where the tag gives no reason. */
  deprecated?: string
  presenter?: Presenter
}

/** A custom property's declaration or `@property` rule, as the Sass has it. */
export interface WrittenProperty extends PropertyDocs {
  /** It may hold interpolation. */
  name: string
  line: number
  /** Whether its comment is a `///` one, which is shown even if the declaration is never compiled. */
  isDocumented?: boolean
}

/** What the compiled CSS holds of custom properties and fonts. */
export interface CompiledTokens {
  /** The style rules that declare custom properties, in order. */
  rules: PropertyRule[]
  registrations: (Registration & { name: string; file: string; line: number })[]
  /** Each `var()` without a fallback whose name the stylesheet never declares. */
  undeclared: { name: string; file: string; line: number }[]
  fontFaces: FontFace[]
}

export interface PropertyRule {
  selectors: string[]
  conditions: string[]
  /** The file that the rule belongs to, and its line if its text is there. */
  file: string
  line?: number
  /** The `file` and `line` of a declaration are those of its text, which may be in a mixin of another file. */
  declarations: { name: string; value: string; important?: boolean; file: string; line: number }[]
}

export interface FontFace {
  /** Without quotes. */
  family: string
  weight?: string
  /** The whole `@font-face` rule. */
  css: string
  file: string
}
