import type { Tags } from '../../model/item.ts'
import type { CommentBlock } from '../comments/block.ts'
import { isDirective, isRuler } from '../comments/noise.ts'
import { asMarkdown, proseLines, splitTitle } from '../comments/prose.ts'
import type { Documentation } from './documentation.ts'

const TAG = /^\s*@(param|returns?|type|default|options|desc)\b:?\s*/

interface Tag {
  name: string
  text: string
  line: number
}

export function isBaseweb(block: CommentBlock): boolean {
  return block.lines.some((line) => TAG.test(line))
}

/** A title line and a description, then `@param` lines, each with its own tags indented below it. */
export function readBaseweb(block: CommentBlock): Documentation {
  const lead = block.lines.slice(
    0,
    block.lines.findIndex((line) => TAG.test(line)),
  )
  const { title, body } = splitTitle(proseLines({ ...block, lines: lead, prose: undefined }))
  const descriptions = [asMarkdown(body)]
  const tags: Tags = {}
  const allowed: Record<string, string> = {}
  let owner: Tag | undefined
  for (const tag of tagsOf(block)) {
    const param = owner?.name === 'param' ? tags.params?.at(-1) : undefined
    const returns = owner && owner.name !== 'param' ? tags.returns : undefined
    if (tag.name === 'param') {
      const [, name = '', description] = /^\$?([^\s.:]*)[\s.:–-]*(.*)/s.exec(tag.text) ?? []
      tags.params = [...(tags.params ?? []), { name, description: description || undefined, line: tag.line }]
      owner = tag
    } else if (tag.name.startsWith('return')) {
      tags.returns = { description: tag.text || undefined }
      owner = tag
    } else if (tag.name === 'type') (param ?? returns ?? tags).type = tag.text
    else if (tag.name === 'desc' && !param && !returns) descriptions.push(asMarkdown([tag.text]))
    else if (tag.name === 'desc') Object.assign(param ?? returns ?? {}, { description: asMarkdown([tag.text]) })
    else if (param && tag.name === 'default') param.default = tag.text
    else if (param) allowed[param.name] = tag.text
  }
  return {
    dialect: 'baseweb',
    title,
    description: descriptions.filter(Boolean).join('\n\n') || undefined,
    tags,
    allowed,
  }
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
