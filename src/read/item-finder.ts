import type { Item } from '../model/item.ts'
import type { SourceText } from '../sass/source-text.ts'
import { isAtRule, isCallable, isControl, isGlobal, type Statement } from '../sass/statement.ts'
import { attachComments } from './attach-comments.ts'
import { CommentReader, type Settings } from './comment-reader.ts'
import { anchorOf } from './comments/anchor.ts'
import type { CommentBlock } from './comments/block.ts'
import { type CommentedStatement, withComments } from './comments/commented.ts'
import {
  type Declaration,
  itemId,
  membersOf,
  type Origin,
  ruleOf,
  ruleWithoutCode,
  selectorsOf,
} from './declaration.ts'
import { isKss, readKss } from './dialects/kss.ts'
import { document } from './document.ts'
import type { FileReading, ParsedItem } from './file-reading.ts'
import { type FileSection, FreeComments } from './free-comments.ts'
import type { LineRange } from './unshown-comments.ts'

/** Where a statement stands: in the file itself, under control flow only, in any other block, or in a mixin. */
interface Nesting {
  scope: 'top' | 'control' | 'block' | 'callable'
  /** The selector of the rule around it. */
  selector?: string
}

/** Walks a file's statements, and adds its items, headings and anchors to the reading. */
export class ItemFinder {
  /** The item that each statement declares. */
  readonly owners = new Map<Statement, ParsedItem>()
  readonly #parsedItems = new Map<string, ParsedItem>()
  /** The comments that each item was documented from. */
  readonly #sources = new Map<Item, (CommentBlock | undefined)[]>()
  readonly #reading: FileReading
  readonly #origin: Origin
  readonly #comments: CommentReader
  readonly #free: FreeComments
  #section: FileSection = 'start'

  constructor(reading: FileReading, source: SourceText, settings: Settings) {
    this.#reading = reading
    this.#origin = { file: reading.path, source }
    this.#comments = new CommentReader(reading, source, settings)
    this.#free = new FreeComments(reading, this.#origin, this.#comments)
  }

  /** The lines of the comments that the reading holds. */
  linesRead(): LineRange[] {
    const blocks = [...this.#free.taken, ...this.#reading.parsedItems.flatMap(({ item }) => this.#sources.get(item))]
    return blocks.flatMap((block): LineRange[] => (block ? [[block.line, block.endLine]] : []))
  }

  walk(statements: Statement[], nesting: Nesting = { scope: 'top' }): void {
    const { source } = this.#origin
    const all = withComments(statements, source)
    for (const [index, commented] of all.entries()) {
      const { statement } = commented
      this.#visit(commented, all[index + 1], nesting)
      const isLoad = isAtRule(statement, 'use', 'forward', 'import')
      if (!isAtRule(statement, 'charset')) this.#section = isLoad && this.#section !== 'code' ? 'loads' : 'code'
      if (!statement || statement.children.length === 0 || isAtRule(statement, 'function')) continue
      this.walk(statement.children, nestingInside(statement, nesting, source.text))
    }
  }

  #visit(
    { statement, above, trailing }: CommentedStatement,
    next: CommentedStatement | undefined,
    nesting: Nesting,
  ): void {
    const members = statement && this.#isGlobal(statement, nesting) ? membersOf(statement, this.#origin) : []
    const kss = above.filter(isKss)
    // Inside a block, a `//` comment is about the code.
    const isCodeComment = nesting.scope !== 'top' && kss.length === 0 && above.every(({ style }) => style === 'silent')
    const isTrailingNote = trailing?.style === 'doc' && members.length === 0 && statement?.hasBlock === false
    if (isTrailingNote && nesting.scope !== 'callable')
      this.#free.addNote(trailing, { statement, selector: nesting.selector })
    if (members.length === 0 && (above.length === 0 || isCodeComment)) return

    const ofPlugin = members.length > 0 ? above.findLast((block) => this.#comments.isForPlugin(block)) : undefined
    const others = { statement, above: above.filter((block) => !kss.includes(block) && block !== ofPlugin) }
    const attached = attachComments(others, next, members[0]?.item.name, this.#origin.source)
    const isRule = statement?.type === 'rule' && members.length === 0
    const isDoc = attached.own?.style === 'doc'
    const isNew = members.some(({ item }) => !this.#parsedItems.has(item.id))
    const ownKss = (isRule || isNew) && !isDoc && !ofPlugin ? kss.pop() : undefined
    const own = ofPlugin ?? ownKss ?? (members.length > 0 || (isRule && isDoc) ? attached.own : undefined)
    const free = others.above.filter((block) => block !== own)
    if (nesting.scope === 'top') this.#reading.headings.push(...attached.headings)
    const section = nesting.scope === 'top' ? this.#section : 'code'
    const subject = statement && { statement, selector: nesting.selector }
    // The comments in a mixin are shown with its source.
    if (nesting.scope !== 'callable') this.#free.read(free, { attached, subject, section })
    this.#addAnchors(free, statement)
    for (const block of kss) this.#addKssSection(block)

    const rule = isRule && own ? ruleOf(statement, nesting.selector, this.#origin) : undefined
    // A `///` comment in a mixin is about its code and makes no item, but SassDoc's data has a record of it.
    if (rule && nesting.scope === 'callable' && !ownKss) this.#comments.read(rule, own, undefined)
    else for (const member of rule ? [rule] : members) this.#add(member, own, trailing)
  }

  /** A variable that first appears under `@if` is local to it, unless it is `!global`. */
  #isGlobal(statement: Statement, { scope, selector }: Nesting): boolean {
    if (scope === 'top' || scope === 'callable') return scope === 'top'
    if (statement.type !== 'variable') return statement.type === 'rule' && !selector
    const isKnown = this.#parsedItems.has(itemId(this.#origin.file, 'variable', statement.name))
    return (scope === 'control' && isKnown) || isGlobal(statement)
  }

  /** A `/**` comment right above a property, mixin or function is about that, and marks nothing in the CSS. */
  #addAnchors(blocks: CommentBlock[], statement: Statement | undefined): void {
    const isDocumented = statement && (statement.type === 'declaration' || isCallable(statement))
    const line = isDocumented ? this.#origin.source.lineAt(statement.start) : undefined
    for (const block of blocks) {
      const anchor = anchorOf(block, this.#origin.file)
      if (anchor && (anchor.level === 1 || block.endLine + 1 !== line)) this.#reading.anchors.push(anchor)
    }
  }

  #addKssSection(block: CommentBlock): void {
    const { title, groups: [name] = [] } = readKss(block)
    const start = this.#origin.source.offsetOf(block.line)
    this.#add(ruleWithoutCode(name ?? title ?? 'markup', start, this.#origin), block)
  }

  /** A second declaration of a name joins the first, and takes its place if it has the better comment. */
  #add(declaration: Declaration, above: CommentBlock | undefined, trailing?: CommentBlock): void {
    const { item, statement } = declaration
    const documentation = this.#comments.read(declaration, above, trailing)
    document(item, documentation)
    this.#sources.set(item, [above, item.kind === 'variable' ? trailing : undefined])
    item.commentLine = documentation.dialect ? above?.line : undefined
    item.heading = this.#reading.headings.at(-1)?.title
    const [group] = documentation.dialect === 'kss' ? (item.groups ?? []) : []
    if (group) this.#reading.groupTexts.push({ name: group, title: item.title })

    const { id } = item
    for (let count = 2; item.kind === 'rule' && this.#parsedItems.has(item.id); count++) item.id = `${id}:${count}`
    const fields = { item, access: documentation.access }
    let parsed = this.#parsedItems.get(item.id)
    if (!parsed) {
      parsed = { ...fields, body: { references: [], steps: [] }, maps: [] }
      this.#parsedItems.set(item.id, parsed)
      this.#reading.parsedItems.push(parsed)
    } else {
      const isDefault = parsed.item.isDefault || item.isDefault
      if (isCallable(statement) || (hasTags(fields) && !hasTags(parsed))) Object.assign(parsed, fields)
      parsed.item.isDefault = isDefault
    }
    if (!this.owners.has(statement)) this.owners.set(statement, parsed)
  }
}

function hasTags({ item }: Pick<ParsedItem, 'item'>): boolean {
  return item.dialect !== undefined && item.dialect !== 'plain'
}

function nestingInside(statement: Statement, nesting: Nesting, text: string): Nesting {
  const selector =
    statement.type === 'rule' ? selectorsOf(statement, nesting.selector, text)[0]?.slice(0, 500) : nesting.selector
  if (nesting.scope === 'callable' || isCallable(statement)) return { scope: 'callable', selector }
  return { scope: isControl(statement) && nesting.scope !== 'block' ? 'control' : 'block', selector }
}
