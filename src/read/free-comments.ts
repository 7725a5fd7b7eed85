import { isAtRule } from '../sass/statement.ts'
import { unshownComment } from '../support/unshown-comment.ts'
import type { AttachedComments } from './attach-comments.ts'
import type { CommentReader } from './comment-reader.ts'
import type { CommentBlock } from './comments/block.ts'
import { propertyName } from './custom-properties.ts'
import type { Origin } from './declaration.ts'
import type { Documentation } from './dialects/documentation.ts'
import { document } from './document.ts'
import { fileDescription } from './file-description.ts'
import type { FileReading } from './file-reading.ts'
import { hasDetails, noteOf, type Subject } from './notes.ts'

/** How far into a file a comment stands: before any statement, among the opening loads, or further on. */
export type FileSection = 'start' | 'loads' | 'code'

interface Surroundings {
  attached: AttachedComments
  /** The statement below the comments. */
  subject?: Subject
  section: FileSection
}

/** Reads the comments that document no member and no selector: posters, the file's description, and notes. */
export class FreeComments {
  /** The comments that have found a place. */
  readonly taken: CommentBlock[] = []
  readonly #reading: FileReading
  readonly #origin: Origin
  readonly #comments: CommentReader
  readonly #noteCounts = new Map<string, number>()

  constructor(reading: FileReading, origin: Origin, comments: CommentReader) {
    this.#reading = reading
    this.#origin = origin
    this.#comments = comments
  }

  read(blocks: CommentBlock[], surroundings: Surroundings): void {
    const { attached, subject, section } = surroundings
    for (const block of blocks) if (block.style === 'poster') this.#readPoster(block)
    for (const block of blocks) {
      if (block.style === 'doc') this.#readDoc(block, surroundings)
      // Once the loads have begun, a `//` comment is about one of them.
      else if (section === 'start') this.#reading.description ??= fileDescription(block, attached, subject?.statement)
    }
  }

  addNote(block: CommentBlock, subject: Subject): void {
    if (!this.#isCustomProperty(subject)) this.#addNote(block, this.#comments.readNote(block), subject)
  }

  /** Its comments are read with the other custom properties. */
  #isCustomProperty({ statement }: Subject): boolean {
    return propertyName(statement, this.#origin.source) !== undefined
  }

  #readPoster(block: CommentBlock): void {
    const description = this.#comments.readPoster(block)
    this.taken.push(block)
    if (!description) return
    if (this.#reading.description === undefined) this.#introduce(block, description)
    else this.#addNote(block, { ...this.#comments.readNote({ ...block, lines: [] }), description })
  }

  #readDoc(block: CommentBlock, { attached, subject: below, section }: Surroundings): void {
    const isOwn = block === attached.own && !isAtRule(below?.statement, 'use', 'forward', 'import', 'charset')
    const subject = isOwn ? below : undefined
    if (subject && this.#isCustomProperty(subject)) return
    const documentation = this.#comments.readNote(block)
    // A library may wrap all that a file writes in one `@include`.
    const isAboutFile = section !== 'code' && (!subject || isAtRule(subject.statement, 'include'))
    const mayIntroduce = isAboutFile && this.#reading.description === undefined && !hasDetails(documentation)
    const isDescription = mayIntroduce && fileDescription(block, attached, below?.statement) !== undefined
    if (isDescription && documentation.description) this.#introduce(block, documentation.description)
    else this.#addNote(block, documentation, subject)
  }

  #introduce(block: CommentBlock, text: string): void {
    this.#reading.description = text
    this.#reading.introductions.push({ text, line: block.line })
    this.taken.push(block)
  }

  #addNote(block: CommentBlock, written: Documentation, subject?: Subject): void {
    const { line } = block
    const note = noteOf(written, line, subject, this.#origin)
    this.taken.push(block)
    if (!note) {
      this.#reportLoneTags(block)
      return
    }
    const { item, documentation } = note
    const count = (this.#noteCounts.get(item.id) ?? 0) + 1
    this.#noteCounts.set(item.id, count)
    document(item, documentation)
    Object.assign(item, { id: count > 1 ? `${item.id}:${count}` : item.id, commentLine: line })
    this.#reading.parsedItems.push({
      item,
      access: documentation.access,
      body: { references: [], steps: [] },
      maps: [],
    })
  }

  /** An `@access private` that has come apart from its mixin must not go unnoticed. */
  #reportLoneTags({ lines, line }: CommentBlock): void {
    const isGroupDescription = this.#reading.introductions.at(-1)?.line === line
    if (isGroupDescription || !lines.some((text) => /^@(access|group|since|author)\b/.test(text))) return
    this.#reading.diagnostics.push(
      unshownComment(
        { file: this.#reading.path, line },
        'its tags are not those of any member',
        'Move them into the comment of a member, or fence them with `////` to apply them to the whole file.',
      ),
    )
  }
}
