import type { SourceText } from '../sass/source-text.ts'
import { isAtRule, isCallable, isControl, type Statement } from '../sass/statement.ts'
import { splitFlags } from '../sass/term.ts'
import { CommentReader, type Settings } from './comment-reader.ts'
import { anchorOf } from './comments/anchor.ts'
import type { CommentBlock } from './comments/block.ts'
import { type Commented, withComments } from './comments/commented.ts'
import { type Lead, leadOf } from './comments/lead.ts'
import { openingDescription } from './comments/opening.ts'
import { type Declaration, itemId, looseRule, membersOf, type Origin, ruleOf, selectorsOf } from './declaration.ts'
import { isKss, readKss } from './dialects/kss.ts'
import { document } from './document.ts'
import type { Draft, FileReading } from './file-reading.ts'

/** Where a statement stands: in the file itself, under `@if` and its kin only, in any other block, or in a mixin. */
interface Place {
  scope: 'top' | 'control' | 'block' | 'callable'
  /** The selector of the rule around it. */
  selector?: string
}

/** Walks a file's statements, and adds its items, headings and anchors to the reading. */
export class ItemFinder {
  /** The item that each statement declares. */
  readonly owners = new Map<Statement, Draft>()
  readonly #drafts = new Map<string, Draft>()
  readonly #reading: FileReading
  readonly #origin: Origin
  readonly #comments: CommentReader
  #progress: 'start' | 'loads' | 'code' = 'start'

  constructor(reading: FileReading, source: SourceText, settings: Settings) {
    this.#reading = reading
    this.#origin = { file: reading.path, source }
    this.#comments = new CommentReader(reading, source, settings)
  }

  walk(statements: Statement[], place: Place = { scope: 'top' }): void {
    const { source } = this.#origin
    const all = withComments(statements, source)
    for (const [index, commented] of all.entries()) {
      const { statement } = commented
      this.#visit(commented, all[index + 1], place)
      const isLoad = isAtRule(statement, 'use', 'forward', 'import')
      if (!isAtRule(statement, 'charset')) this.#progress = isLoad && this.#progress !== 'code' ? 'loads' : 'code'
      if (!statement || statement.children.length === 0 || isAtRule(statement, 'function')) continue
      this.walk(statement.children, placeInside(statement, place, source.text))
    }
  }

  #visit({ statement, above, beside }: Commented, next: Commented | undefined, place: Place): void {
    const members = statement && this.#isGlobal(statement, place) ? membersOf(statement, this.#origin) : []
    const kss = above.filter(isKss)
    // Inside a block, a `//` comment remarks on the code.
    const isRemark = place.scope !== 'top' && kss.length === 0 && above.every(({ style }) => style === 'silent')
    if (members.length === 0 && (above.length === 0 || isRemark)) return

    const others = { statement, above: above.filter((block) => !kss.includes(block)) }
    const lead = leadOf(others, next, members[0]?.item.name, this.#origin.source)
    const isRule = statement?.type === 'rule' && members.length === 0
    const isDoc = lead.own?.style === 'doc'
    const ownKss = (isRule || members.length > 0) && !isDoc ? kss.pop() : undefined
    const own = ownKss ?? (members.length > 0 || (isRule && isDoc) ? lead.own : undefined)
    const free = others.above.filter((block) => block !== own)
    this.#readPosters(free)
    if (place.scope === 'top') this.#noteOutline(free, lead, statement)
    this.#noteAnchors(free, statement)
    for (const block of kss) this.#addKssSection(block)

    const rule = isRule && own ? ruleOf(statement, place.selector, this.#origin) : undefined
    // A `///` comment in a mixin remarks on its code and makes no item, but SassDoc's data has a record of it.
    if (rule && place.scope === 'callable' && !ownKss) this.#comments.read(rule, own, undefined)
    else for (const member of rule ? [rule] : members) this.#add(member, own, beside)
  }

  /** A variable that first appears under `@if` is local to it, unless it is `!global`. */
  #isGlobal(statement: Statement, { scope, selector }: Place): boolean {
    if (scope === 'top' || scope === 'callable') return scope === 'top'
    if (statement.type !== 'variable') return statement.type === 'rule' && !selector
    const isKnown = this.#drafts.has(itemId(this.#origin.file, 'variable', statement.name))
    return (scope === 'control' && isKnown) || splitFlags(statement.terms).flags.includes('global')
  }

  #readPosters(blocks: CommentBlock[]): void {
    for (const block of blocks) {
      const description = block.style === 'poster' ? this.#comments.readPoster(block) : undefined
      this.#reading.description ??= description
    }
  }

  #noteOutline(blocks: CommentBlock[], lead: Lead, statement: Statement | undefined): void {
    this.#reading.headings.push(...lead.headings)
    if (this.#progress === 'code') return
    // Once the loads have begun, a `//` comment is about one of them.
    const opening = blocks.filter(({ style }) => this.#progress === 'start' || style === 'doc')
    this.#reading.description ??= openingDescription(opening, lead, statement)
  }

  /** A `/**` comment right above a property, mixin or function is about that, and marks nothing in the CSS. */
  #noteAnchors(blocks: CommentBlock[], statement: Statement | undefined): void {
    const isExplained = statement && (statement.type === 'declaration' || isCallable(statement))
    const line = isExplained ? this.#origin.source.lineAt(statement.start) : undefined
    for (const block of blocks) {
      const anchor = anchorOf(block, this.#origin.file)
      if (anchor && (anchor.level === 1 || block.endLine + 1 !== line)) this.#reading.anchors.push(anchor)
    }
  }

  /** A section with nothing to show only titles its place in the navigation. */
  #addKssSection(block: CommentBlock): void {
    const { title, description, groups: [name] = [], examples, markupFile, modifiers } = readKss(block)
    const start = this.#origin.source.offsetOf(block.line)
    if (examples || markupFile || modifiers) this.#add(looseRule(name ?? title ?? 'markup', start, this.#origin), block)
    else if (name) this.#reading.groupTexts.push({ name, title, description })
  }

  /** A second declaration of a name joins the first, and takes its place if it has the better comment. */
  #add(declaration: Declaration, above: CommentBlock | undefined, beside?: CommentBlock): void {
    const { item, statement } = declaration
    const documentation = this.#comments.read(declaration, above, beside)
    document(item, documentation)
    item.commentLine = documentation.dialect && above?.line
    item.heading = this.#reading.headings.at(-1)?.title
    const [group] = documentation.dialect === 'kss' ? (item.groups ?? []) : []
    if (group) this.#reading.groupTexts.push({ name: group, title: item.title })

    const { id } = item
    for (let count = 2; item.kind === 'rule' && this.#drafts.has(item.id); count++) item.id = `${id}:${count}`
    const facts = { item, access: documentation.access, markupFile: documentation.markupFile }
    let draft = this.#drafts.get(item.id)
    if (!draft) {
      draft = { ...facts, body: { references: [], steps: [] }, maps: [] }
      this.#drafts.set(item.id, draft)
      this.#reading.drafts.push(draft)
    } else {
      const isDefault = draft.item.isDefault || item.isDefault
      if (isCallable(statement) || (hasTags(facts) && !hasTags(draft))) Object.assign(draft, facts)
      draft.item.isDefault = isDefault
    }
    if (!this.owners.has(statement)) this.owners.set(statement, draft)
  }
}

function hasTags({ item }: Pick<Draft, 'item'>): boolean {
  return item.dialect !== undefined && item.dialect !== 'plain'
}

function placeInside(statement: Statement, place: Place, text: string): Place {
  const selector =
    statement.type === 'rule' ? selectorsOf(statement, place.selector, text)[0]?.slice(0, 500) : place.selector
  if (place.scope === 'callable' || isCallable(statement)) return { scope: 'callable', selector }
  return { scope: isControl(statement) && place.scope !== 'block' ? 'control' : 'block', selector }
}
