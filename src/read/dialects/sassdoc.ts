import type { Example, ItemKind, TagReference, Tags } from '../../model/item.ts'
import type { SassdocRecord } from '../../model/reading.ts'
import { unlessEmpty } from '../../support/unless-empty.ts'
import { type CommentBlock, dedent, hangingText } from '../comments/block.ts'
import { isLicence } from '../comments/licence.ts'
import { proseLines, trimmed } from '../comments/prose.ts'
import type { Documentation } from './documentation.ts'
import { previewTagOf } from './herman.ts'
import { type Annotations, isAllowedOn } from './sassdoc-annotations.ts'
import { addTo, parseComment, type SassdocContext, type Tag } from './sassdoc-comment.ts'
import type { Described, Named } from './sassdoc-overrides.ts'

const SASSDOC_ONLY =
  /^\s*@(?:(?:param|arg|argument|returns?|prop|type)\s+(?:\$\S+\s+)?\{|(?:access|example|group|deprecated|since|see|link|requires?|author|content|output|throws?)(?:\s|$))/

/** Also a `//` or block comment whose tags can only be SassDoc's. */
export function isSassdoc(block: CommentBlock): boolean {
  return block.style === 'doc' || (block.lines.some((line) => SASSDOC_ONLY.test(line)) && !isLicence(block))
}

/** Fills `record` from the comment, and then from the poster's tags that the comment lacks. */
export function readSassdoc(
  block: CommentBlock,
  record: Partial<SassdocRecord>,
  poster: Tag[],
  context: SassdocContext,
): Documentation {
  const { description, tags } = parseComment(block, record, context)
  const inherited = poster.filter(
    ({ annotation }) => !(annotation.name in record) && isAllowedOn(annotation, record.context?.type),
  )
  for (const tag of inherited) addTo(record, tag)
  const intro = { ...block, lines: description, prose: undefined }
  // Where there is no tag, the comment may be no more than code that was commented out.
  const hasNoProse = tags.length === 0 && proseLines(intro).length === 0
  const afterExamples = tags
    .filter(({ annotation }) => annotation.name === 'example')
    .map(({ value }) => splitExample((value as { code: string }).code).prose)
  const text = [hasNoProse ? '' : trimmed(dedent(description)).join('\n'), ...afterExamples]
    .filter(Boolean)
    .join('\n\n')
  return { ...documentationOf([...tags, ...inherited]), dialect: 'sassdoc', description: text || undefined }
}

export function documentationOf(all: Tag[]): Documentation {
  const of = (name: string): Tag[] => all.filter(({ annotation }) => annotation.name === name)
  const each = <T>(name: string, read: (tag: Tag) => T): T[] | undefined =>
    of(name).length > 0 ? of(name).map(read) : undefined
  const text = (name: string): string | undefined => of(name).map(({ value }) => String(value))[0]
  const texts = (name: string): string[] | undefined => each(name, ({ value }) => markdown(String(value)) ?? '')
  const returns = of('return')[0]?.value as Described | undefined
  const tags: Tags = {
    params: each('parameter', paramOf),
    props: each('property', propOf),
    returns: returns && { type: returns.type, description: markdown(returns.description) },
    type: text('type')?.replace(/^\{(.*)\}$/, '$1'),
    content: texts('content')?.[0],
    output: texts('output')?.[0],
    deprecated: texts('deprecated')?.[0],
    since: each('since', ({ value }) => {
      const { version = '', description } = value as { version?: string; description?: string }
      return { version, description: markdown(description) }
    }),
    throws: texts('throw'),
    todo: texts('todo'),
    authors: texts('author'),
    links: each('link', ({ value }) => {
      const { url, caption } = value as { url: string; caption: string }
      return { url, caption: caption.replace(/^[-–—] | [-–—:]$/, '') || undefined }
    }),
    see: each('see', tagReferenceOf),
    alias: each('alias', ({ value, line }) => ({ name: String(value).replace(/^\$/, ''), line }))?.[0],
    requires: each('require', tagReferenceOf),
    previews: unlessEmpty(all.flatMap(previewTagOf)),
  }
  const access = /^(public|private)\b/i.exec(text('access') ?? '')?.[1]?.toLowerCase() as Documentation['access']
  const examples = each('example', exampleOf)?.filter(({ code }) => code && !/^(scss|sass|css|html)$/.test(code))
  return { tags, access, examples, title: text('name'), groups: of('group')[0]?.value as string[] | undefined }
}

/** What the user's own annotations made of a comment. */
export function customTags(
  record: Partial<SassdocRecord>,
  annotations: Annotations,
): Record<string, unknown> | undefined {
  const names = [...annotations.values()].filter(({ isCustom, name }) => isCustom && record[name] !== undefined)
  return names.length > 0 ? Object.fromEntries(names.map(({ name }) => [name, record[name]])) : undefined
}

/** A dash alone after a tag only leads to the text below, and is no list item. */
function markdown(text: string | undefined): string | undefined {
  return text && hangingText(text.split('\n')).replace(/^-\n/, '')
}

function paramOf({ value, line }: Tag): NonNullable<Tags['params']>[number] {
  const { name = '', description, ...rest } = value as Described
  return { name: name.replace(/(\.\.\.|…|[:,])$/, ''), ...rest, description: markdown(description) || undefined, line }
}

function propOf({ value, text, line }: Tag): NonNullable<Tags['props']>[number] {
  const { name = '', type, description, default: fallback } = value as Described
  const keys = name.match(/"[^"]*"|'[^']*'|[^.]+/g) ?? []
  return {
    path: keys.map((key) => key.replace(/^["']|["']$/g, '')),
    // SassDoc calls every property without a type a map.
    type: text.includes(`{${type}}`) ? type : undefined,
    default: fallback,
    description: markdown(description),
    line,
  }
}

function tagReferenceOf({ value, text, line }: Tag): TagReference {
  const { type, name, description, url } = value as Named
  if (/^https?:\/\//.test(name)) return { name, description, url: name, line }
  const kind = type.toLowerCase()
  const isStated = /^\s*[{$%]/.test(text) && /^(mixin|function|variable|placeholder)$/.test(kind)
  return {
    name: name.replace(/\(\)$|[,.]$/, ''),
    kind: isStated ? (kind as ItemKind) : undefined,
    description,
    url,
    line,
  }
}

const EXPECTATION = /^(fragment|error)(?:$|\s*[-–—:]\s+)|\s*[([](fragment|error)[)\]]/i

/** An example's indented code, and the prose that goes on at the margin after an empty line. */
function splitExample(written: string): { code: string[]; prose: string } {
  const lines = trimmed(written.split('\n'))
  const end = lines.findIndex((line) => /^\S/.test(line))
  const prose = lines.slice(end).join('\n')
  const isProse = end > 0 && !lines[end - 1]?.trim() && /^[\p{L}\p{N}]/u.test(prose) && !/[{};]$/m.test(prose)
  return isProse ? { code: dedent(trimmed(lines.slice(0, end))), prose } : { code: lines, prose: '' }
}

function exampleOf({ value, text, line }: Tag): Example {
  const { type, code, description = '' } = value as { type: string; code: string; description?: string }
  const lines = splitExample(code).code
  const [, before, inside] = EXPECTATION.exec(description) ?? []
  const firstLine = text.split('\n').findIndex((candidate) => candidate.trim() === lines[0]?.trim())
  return {
    language: type === 'markup' ? 'html' : type.toLowerCase(),
    code: lines.join('\n'),
    title: description.replace(EXPECTATION, '').trim() || undefined,
    line: line + Math.max(firstLine, 0),
    expect: (before ?? inside)?.toLowerCase() as Example['expect'],
  }
}
