import type { Diagnostic } from './diagnostic.ts'

/** Written for the docs, found in the project's own files, or generated from selectors. */
export type DemoOrigin = 'written' | 'found' | 'generated'

/** A kind of file that holds example markup. It only extracts the markup: which page shows it is decided later. */
export interface DemoSource<Context = DemoSourceContext> {
  name: string
  /** The endings of the file names that it reads, in lower case: `.md`. */
  extensions: string[]
  read(file: DemoFile, context: Context): FoundMarkup[] | Promise<FoundMarkup[]>
}

export interface DemoFile {
  /** Absolute. */
  path: string
  /** Decoded, with `\n` line ends. */
  text: string
}

export interface DemoSourceContext {
  /** The absolute paths of the files in a folder that may be published, whatever their extension. */
  filesIn(folder: string): string[]
  /** The text of a file that `filesIn` lists. The cache and the dev server then follow that file. */
  readFile(path: string): string | undefined
  report(diagnostic: Diagnostic): void
}

export interface FoundMarkup {
  html: string
  /** The line of the file that it starts on. Default: 1. */
  line?: number
  title?: string
  /** The sentence that introduces it, as Markdown. */
  description?: string
  /** Whether its author marked it as not for display. The same markup is then dropped from every other file too. */
  hidden?: boolean
}

/** A demo as `library.json` lists it. */
export interface LibraryDemo {
  /** The page that shows it, and the demo alone, from the site's root. */
  page: string
  url: string
  origin: DemoOrigin
  title?: string
  /** The file that it came from, from the project's root. */
  source?: string
}

/** Found markup that a page shows. */
export interface FoundDemo {
  html: string
  /** Relative to the source folder. */
  file: string
  line: number
  title?: string
  /** Markdown. */
  description?: string
  classes: string[]
  /** Those of its first element. */
  outerClasses: string[]
}

export interface ClassUse {
  name: string
  /** Relative to the source folder. */
  file: string
  line: number
}

/** What the search for markup gives. */
export interface FoundDemos {
  /** By the component's URL, in the order to show them. */
  byPage: Record<string, FoundDemo[]>
  /** The first use in each file of each class that the library does not have. */
  unknownClasses: ClassUse[]
  /** The absolute paths of the files that were read, and of the folders that were listed. */
  inputs: { files: string[]; folders: string[] }
  /** Those of the inputs that only say what git ignores. Nothing of them is published. */
  ignoreFiles: string[]
  diagnostics: Diagnostic[]
}
