import type { FoundationBody, TokenPicture, TokenView } from '../../model/token-view.ts'
import { codeSpan } from '../../support/markdown.ts'
import { link, list, paragraphs, text } from './markdown.ts'

function tokenLine({ name, href, aliases, value, contrast, summary }: TokenView): string {
  const names = [link({ text: name, href }, codeSpan), ...aliases.map(codeSpan)].join(', ')
  const ratios = contrast && `(contrast ${contrast.onWhite} on white, ${contrast.onBlack} on black)`
  return [value ? `${names}: ${codeSpan(value)}` : names, ratios, summary && text(summary)].filter(Boolean).join(' ')
}

export function pictureMarkdown({ title, tokens }: TokenPicture): string {
  return paragraphs(title && `**${text(title)}**`, list(tokens.map(tokenLine)))
}

export function foundationMarkdown({ sections }: FoundationBody): string {
  return paragraphs(
    ...sections.flatMap(({ heading, pictures }) => [
      heading && `## ${text(heading.text)}`,
      ...pictures.map(pictureMarkdown),
    ]),
  )
}
