import type { Body, PageView } from '../../model/page.ts'
import { codeSpan } from '../../support/markdown.ts'
import { changesMarkdown } from './changes.ts'
import { anchorLines, blocks, componentMarkdown } from './component.ts'
import { codeBlock, link, list, paragraphs, text } from './markdown.ts'
import { foundationMarkdown } from './tokens.ts'

function bodyMarkdown(body: Body): string {
  switch (body.type) {
    case 'component':
      return componentMarkdown(body)
    case 'home':
      return paragraphs(
        body.load && codeBlock(body.load),
        blocks(body.introduction),
        ...body.sections.map(
          ({ heading, components }) => `## ${text(heading.text)}\n\n${list(components.map((one) => link(one)))}`,
        ),
      )
    case 'section':
      return paragraphs(
        blocks(body.introduction),
        list(
          body.cards.map(
            (card) => `${link(card)}${card.status ? ` (${text(card.status)})` : ''} ${text(card.summary ?? '')}`,
          ),
        ),
      )
    case 'guide':
      return blocks(body.blocks)
    case 'foundation':
      return foundationMarkdown(body)
    case 'theme':
      return list(body.tables.flatMap((table) => body[table].map(({ name }) => codeSpan(name))))
    case 'anchors':
      return anchorLines(body.anchors)
    case 'names':
      return list(body.letters.flatMap(({ names }) => names.map((name) => `${link(name, codeSpan)} ${name.kind}`)))
    case 'changes':
      return changesMarkdown(body)
    case 'downloads':
      return list(body.files.map((file) => `${link(file)}: ${file.description}, ${file.size}`))
    case 'stylesheet':
      return codeBlock({ language: 'css', text: body.parts.map((part) => part.text).join('\n') })
  }
}

/** The page as Markdown, for tools and coding assistants. */
export function pageMarkdown(title: string, { status, lead, body, parts = [] }: PageView): string {
  return `${paragraphs(`# ${text(title)}`, status && `Status: ${text(status)}`, lead && text(lead), bodyMarkdown(body), list(parts.map((part) => link(part))))}\n`
}
