import type {
  AnchorView,
  Block,
  ClassRow,
  ComponentBody,
  ExampleView,
  Fact,
  Link,
  MemberView,
  PropertyRowView,
  PropertyValueView,
  VariableRow,
} from '../../model/page.ts'
import { codeSpan } from '../../support/markdown.ts'
import { codeBlock, inline, link, list, paragraphs, text } from './markdown.ts'
import { pictureMarkdown } from './tokens.ts'

function example({ title, code: source, result }: ExampleView): string {
  return paragraphs(title && text(title), codeBlock(source), result && `Gives:\n\n${codeBlock(result)}`)
}

export function blocks(all: Block[]): string {
  const parts = all.map((block) => {
    if (block.type === 'prose') return block.prose.markdown
    if (block.type === 'tokens') return pictureMarkdown(block.picture)
    if (block.type === 'example') return example(block.example)
    const { caption, description, sass, markup } = block.demo
    return paragraphs(caption && text(caption), description?.markdown, sass && example(sass), codeBlock(markup))
  })
  return paragraphs(...parts)
}

function value(links: Link[]): string {
  return links.length > 0 ? codeSpan(links.map((part) => part.text).join('')) : ''
}

function factLines(facts: Fact[]): string[] {
  return facts.map(({ label, values }) => {
    const parts = values.map((one) => [
      one.code && codeSpan(one.code.text),
      one.link && link(one.link),
      inline(one.prose),
    ])
    return `${text(label)}: ${parts.map((part) => part.filter(Boolean).join(' ')).join(', ')}`
  })
}

function variableLine(row: VariableRow): string {
  const shown = row.entryCount ? 'a map' : value(row.value)
  const computed = row.computedDiffers ? ` = ${codeSpan(row.computed ?? '')}` : ''
  const texts = [inline(row.deprecated), inline(row.description), ...factLines(row.facts)]
  return `${codeSpan(row.name)}: ${shown}${computed}${row.resolved ? ` = ${codeSpan(row.resolved)}` : ''}. ${texts.filter(Boolean).join(' ')}`
}

function propertyValue({ scope, value: links, resolved }: PropertyValueView): string {
  return `${value(links)}${resolved ? ` = ${codeSpan(resolved)}` : ''} in ${codeSpan(scope)}`
}

function propertyLine({ name, main, others, facts, deprecated, description }: PropertyRowView): string {
  const values = (main ? [main, ...others] : []).map(propertyValue).join('; ')
  const sentences = [values, ...factLines(facts)].filter(Boolean).map((sentence) => `${sentence}.`)
  return [`${codeSpan(name)}:`, ...sentences, inline(deprecated), inline(description)].filter(Boolean).join(' ')
}

function member(view: MemberView, level: string): string {
  const params = view.params.map(({ name, type, value: links, description }) => {
    const notes = [type && text(type), links.length > 0 && `default ${value(links)}`].filter(Boolean).join(', ')
    return `${codeSpan(name)}${notes && ` (${notes})`} ${inline(description)}`
  })
  return paragraphs(
    `${level} ${text(view.name)}`,
    view.deprecated?.markdown,
    view.description?.markdown,
    view.signature && codeBlock(view.signature),
    list([...params, ...factLines([...view.facts, ...view.relations])]),
    blocks(view.examples),
  )
}

function classLine({ selector, always, conditions }: ClassRow): string {
  return always ? codeSpan(selector) : `${codeSpan(selector)} in ${conditions.map(codeSpan).join(', ')}`
}

export function anchorLines(anchors: AnchorView[], indent = ''): string {
  return anchors
    .flatMap(({ title, href, description, children }) => [
      `${indent}- ${link({ text: title, href })}${description ? `: ${text(description)}` : ''}`,
      ...(children.length > 0 ? [anchorLines(children, `${indent}  `)] : []),
    ])
    .join('\n')
}

function part(title: string, content: string): string | undefined {
  return content ? `## ${title}\n\n${content}` : undefined
}

export function componentMarkdown(body: ComponentBody): string {
  const variables = body.variables.map(({ heading, rows }) =>
    paragraphs(
      heading && `### ${text(heading.text)}`,
      list(rows.map(variableLine)),
      blocks(rows.flatMap((row) => row.examples)),
    ),
  )
  const properties = body.properties.map(({ heading, rows }) =>
    paragraphs(heading && `### ${text(heading.text)}`, list(rows.map(propertyLine))),
  )
  return paragraphs(
    body.introduction?.markdown,
    body.notes?.markdown,
    body.load && codeBlock(body.load),
    blocks(body.usage),
    part('Examples', blocks([...body.found.open, ...body.found.folded].map((demo) => ({ type: 'demo', demo })))),
    part('Generated specimens', blocks(body.specimens.map((demo) => ({ type: 'demo', demo })))),
    ...[...body.rules, ...body.footnotes].map((rule) => member(rule, '##')),
    part('Variables', paragraphs(...variables)),
    part('Custom properties', paragraphs(...properties)),
    ...body.members.map(({ heading, members }) =>
      part(heading.text, paragraphs(...members.map((one) => member(one, '###')))),
    ),
    part('Available classes', list(body.classes.flatMap(({ rows }) => rows.map(classLine)))),
    part('Anchors', anchorLines(body.anchors)),
  )
}
