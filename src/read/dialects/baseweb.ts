import type { Param, Tags } from '../../model/item.ts'
import type { CommentBlock } from '../comments/block.ts'
import { isDirective, isRuler } from '../comments/classify.ts'
import { asMarkdown, proseLines, splitTitle } from '../comments/prose.ts'
import type { Documentation } from './documentation.ts'

const TAG = /^\s*@(param|returns?|type|default|options|desc)\b:?\s*/

interface Tag {
  name: string
  text: string
  line: number
}

type SubTag = 'type' | 'default' | 'options' | 'desc'
type Section = Tag & Partial<Record<SubTag, string>>

export function isBaseweb(block: CommentBlock): boolean {
  return block.lines.some((line) => TAG.test(line))
}

/** A title line and a description, then `@param` lines, each with its own tags below it. */
export function readBaseweb(block: CommentBlock, signature: Param[] = []): Documentation {
  const intro = block.lines.slice(
    0,
    block.lines.findIndex((line) => TAG.test(line)),
  )
  const { title, body } = splitTitle(proseLines({ ...block, lines: intro, prose: undefined }))
  const [own, ...sections] = sectionsOf(tagsOf(block))
  const tags: Tags = { type: own?.type }
  const allowed: Documentation['allowed'] = {}
  for (const { name, text, line, type, desc, default: fallback, options } of sections) {
    const description = asMarkdown([desc ?? ''])
    if (name !== 'param') tags.returns = { type, description: description ?? (text || undefined) }
    else if (text.startsWith('@content')) tags.content = description ?? text.slice('@content'.length).trim()
    else {
      const [, names = '', inline] = /^([^\s.:|]*(?: ?\| ?\$[^\s.:|]+)*)[\s.:–-]*(.*)/s.exec(text) ?? []
      // `$kind | $options` names one parameter for each of its uses.
      const alternatives = names.split('|').map((each) => each.trim().replace(/^\$/, ''))
      const param = alternatives.find((each) => signature.some((known) => known.name === each)) ?? alternatives[0] ?? ''
      tags.params ??= []
      tags.params.push({
        name: param,
        type,
        default: fallback,
        description: description ?? asMarkdown([inline ?? '']),
        line,
      })
      allowed[param] = options
    }
  }
  const description = [asMarkdown(body), asMarkdown([own?.desc ?? ''])].filter(Boolean).join('\n\n')
  return { dialect: 'baseweb', title, description: description || undefined, tags, allowed }
}

/** Each `@param` and `@return` with the tags that follow it. The first section has those that follow none. */
function sectionsOf(tags: Tag[]): Section[] {
  let open: Section = { name: '', text: '', line: 0 }
  const sections = [open]
  for (const tag of tags) {
    if (/^(param|returns?)$/.test(tag.name)) {
      open = tag
      sections.push(open)
    } else open[tag.name as SubTag] = tag.text
  }
  return sections
}

/** A tag's text may wrap over the lines that follow it. */
function tagsOf(block: CommentBlock): Tag[] {
  const tags: Tag[] = []
  for (const [index, line] of block.lines.entries()) {
    const [mark, name] = TAG.exec(line) ?? []
    const last = tags.at(-1)
    if (mark && name) tags.push({ name, text: line.slice(mark.length), line: block.line + index })
    else if (last && line.trim() && !isDirective(line) && !isRuler(line))
      last.text += `${last.text && ' '}${line.trim()}`
  }
  return tags
}
