export type TemplateData = Record<string, unknown>

export interface Template {
  text: string
  /** Absolute. For a template in a comment, the Sass file. */
  file: string
  /** The line of `file` that it starts on. Default: 1. */
  line?: number
  /** From its data file. */
  data?: TemplateData
}

/** Gives the template that another includes by `name`. Engines read no file but through this. */
export type FindTemplate = (name: string, from: string) => Template | undefined

/** A template language, rendered by the npm package that the user has installed for it. */
export interface Engine {
  title: string
  packageName: string
  /** The extensions of its files, which are also the languages of `@example`. */
  languages: string[]
  render(library: unknown, template: Template, data: TemplateData, find: FindTemplate): string
}
