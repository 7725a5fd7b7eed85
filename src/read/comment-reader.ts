import type { Options } from '../model/options.ts'
import type { Dialect } from '../model/plugin.ts'
import type { SassdocRecord } from '../model/reading.ts'
import type { SourceText } from '../sass/source-text.ts'
import type { CommentBlock } from './comments/block.ts'
import { afterLicence } from './comments/licence.ts'
import { proseOf, trimmed } from './comments/prose.ts'
import type { Declaration } from './declaration.ts'
import { isBaseweb, readBaseweb } from './dialects/baseweb.ts'
import type { Documentation } from './dialects/documentation.ts'
import { isKss, readKss } from './dialects/kss.ts'
import { readPlain } from './dialects/plain.ts'
import { customTags, documentationOf, isSassdoc, readSassdoc } from './dialects/sassdoc.ts'
import { type Annotations, fillIn } from './dialects/sassdoc-annotations.ts'
import { parseComment, type SassdocContext, type Tag } from './dialects/sassdoc-comment.ts'
import { emptyRecord } from './dialects/sassdoc-record.ts'
import type { FileReading } from './file-reading.ts'

export interface Settings {
  annotations: Annotations
  autofill: Options['autofill']
  /** Those of the plugins. */
  dialects: Dialect[]
}

/** The tags of a poster that hold for an item without a `///` comment too. */
const FILE_WIDE = ['group', 'access', 'deprecated', 'since', 'author']

/** BaseWeb's comments have `@param` too, but only they have these below it. */
function hasSubTags({ style, lines }: CommentBlock): boolean {
  return style !== 'doc' && lines.some((line) => /^\s*@(desc|options|default)\b/.test(line))
}

/** Reads the comments of one file in order, each in its own dialect. */
export class CommentReader {
  readonly #reading: FileReading
  readonly #source: SourceText
  readonly #settings: Settings
  readonly #context: SassdocContext
  readonly #dialects: Dialect<CommentBlock, Declaration>[]
  #poster: Tag[] = []
  #posterRecord: Partial<SassdocRecord> = {}

  constructor(reading: FileReading, source: SourceText, settings: Settings) {
    this.#reading = reading
    this.#source = source
    this.#settings = settings
    this.#context = { annotations: settings.annotations, file: reading.path, diagnostics: reading.diagnostics }
    this.#dialects = [
      ...settings.dialects,
      { name: 'kss', matches: isKss, read: (block) => readKss(block) },
      {
        name: 'sassdoc',
        matches: (block) => isSassdoc(block) && !hasSubTags(block),
        read: (block, declaration) => this.#readSassdoc(block, declaration),
      },
      { name: 'baseweb', matches: isBaseweb, read: (block, { item }) => readBaseweb(block, item.params) },
      { name: 'plain', matches: () => true, read: (block, { item }) => readPlain(block, item.name) },
    ]
  }

  /** Whether a plugin's dialect takes the comment, which is then never a heading. */
  isForPlugin(block: CommentBlock): boolean {
    return this.#settings.dialects.some((dialect) => dialect.matches(block))
  }

  /** Gives the poster's description. */
  readPoster(block: CommentBlock): string | undefined {
    const record: Partial<SassdocRecord> = {}
    const { description, tags } = parseComment(block, record, this.#context)
    if (tags.length > 0) {
      this.#poster = tags
      this.#posterRecord = record
    }
    this.#reading.groups ??= documentationOf(tags).groups
    this.#addGroupDescriptions(record, block)
    return trimmed(afterLicence({ lines: description })).join('\n') || undefined
  }

  /** Reads a `///` comment that documents no member or selector. Any tag may stand in it. */
  readNote(block: CommentBlock): Documentation {
    const record: Partial<SassdocRecord> = {}
    const poster = this.#poster.filter(({ annotation }) => ['group', 'access'].includes(annotation.name))
    const documentation = readSassdoc(block, record, poster, this.#context)
    this.#addGroupDescriptions(record, block)
    return { ...documentation, tags: { ...documentation.tags, custom: customTags(record, this.#settings.annotations) } }
  }

  read(declaration: Declaration, above: CommentBlock | undefined, trailing: CommentBlock | undefined): Documentation {
    const own = above && this.#readBlock(above, declaration)
    const trailingText = declaration.item.kind === 'variable' ? proseOf(trailing) : undefined
    const shared = documentationOf(this.#poster.filter(({ annotation }) => FILE_WIDE.includes(annotation.name)))
    const result: Documentation =
      own?.dialect === 'sassdoc' ? own : { ...shared, ...own, tags: { ...shared.tags, ...own?.tags } }
    const isRemark = result.dialect === 'sassdoc' && result.description && trailing?.style !== 'doc'
    if (!trailingText || isRemark) return result
    const description = [result.description, trailingText].filter(Boolean).join('\n\n')
    return { ...result, dialect: result.dialect ?? 'plain', description }
  }

  #readBlock(block: CommentBlock, declaration: Declaration): Documentation | undefined {
    const dialect = this.#dialects.find((each) => each.matches(block))
    const documentation = dialect?.read(block, declaration)
    return documentation && { dialect: dialect?.name, ...documentation }
  }

  #readSassdoc(block: CommentBlock, declaration: Declaration): Documentation {
    const { annotations, autofill } = this.#settings
    const record = emptyRecord(block, declaration, this.#source, this.#reading.path)
    // SassDoc reads only `///` comments, so a wrong tag in any other comment gets no warning.
    const context = block.style === 'doc' ? this.#context : { ...this.#context, diagnostics: [] }
    const documentation = readSassdoc(block, record, this.#poster, context)
    this.#addGroupDescriptions(record, block)
    record.groupDescriptions ??= this.#posterRecord.groupDescriptions
    for (const annotation of new Set(annotations.values())) {
      if (annotation.isCustom) fillIn(record, annotation, autofill.length > 0)
    }
    if (block.style === 'doc') this.#reading.sassdoc.push(record)
    return { ...documentation, tags: { ...documentation.tags, custom: customTags(record, annotations) } }
  }

  #addGroupDescriptions(record: Partial<SassdocRecord>, { line }: CommentBlock): void {
    for (const [name, description] of Object.entries(record.groupDescriptions ?? {})) {
      this.#reading.groupTexts.push({ name, description })
      this.#reading.introductions.push({ text: description, line, group: name })
    }
  }
}
