/** Which page holds what. No URL in it depends on a compile. */
export interface Outline {
  /** In navigation order. */
  sections: Section[]
  guides: Guide[]
  /** The slug of the Markdown that introduces the home page. */
  homeContent?: string
  /** Page and fragment by item id, for the items that are shown. */
  itemUrls: Record<string, string>
  /** By file: the URL of the component that its classes and anchors belong to. */
  fileUrls: Record<string, string>
  /** By `file:line` and by `.name`: the page of each rule and class that a KSS block takes from its file's page. */
  ruleUrls: Record<string, string>
  classUrls: Record<string, string>
  /** Where each URL leads that the source's layout gives and no page has. A key has a fragment only if that changed. */
  forwards: Record<string, string>
}

export interface Section {
  title: string
  /** `blocks/index.html` */
  url: string
  /** Markdown, from the description of its group or from its KSS block. */
  description?: string
  /** The slug of its Markdown. */
  content?: string
  /** Vendored code and tests, which navigation lists last and closed. */
  secondary: boolean
  /** In navigation order. */
  components: Component[]
  /** Markdown with `status: upcoming` and no Sass. */
  upcoming: { title: string; description?: string }[]
}

export interface Component {
  title: string
  /** `blocks/notices.html` */
  url: string
  /** Markdown, from its Sass comments. */
  description?: string
  /** Markdown: the footnotes of those comments, and what the comments that open its other files say. */
  notes?: string
  /** The slug of its Markdown. */
  content?: string
  /** Its own files; the first is the one that users load. */
  files: string[]
  /** The ids of the items that it shows, in order. Each item is on one page. */
  items: string[]
}

export interface Guide {
  title: string
  url: string
  /** The slug of its Markdown. */
  content: string
}
