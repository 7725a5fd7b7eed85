import type { Item, Param } from '../../model/item.ts'
import type { MemberView, ParamRow } from '../../model/page.ts'
import { fragmentOf } from '../../support/links.ts'
import { canonicalName, writtenName } from '../../support/names.ts'
import type { PageContext } from '../context.ts'
import { renderProse } from '../prose/render.ts'
import { sourceCode, sourceLink } from '../source.ts'
import { exampleBlocks } from './demos.ts'
import { deprecation, relationFacts, tagFacts } from './facts.ts'
import { valueLinker } from './values.ts'

const SIGNATURE_WIDTH = 80

function paramName({ name, rest }: Param): string {
  return `$${name}${rest ? '...' : ''}`
}

/** The call as users write it, on one line if it fits. */
function signature({ kind, name, params = [], reach, takesContent, value }: Item): string | undefined {
  if (kind === 'rule') return value
  if (kind === 'placeholder') return `@extend %${name};`
  const namespace = reach?.namespace && reach.namespace !== '*' ? `${reach.namespace}.` : ''
  const list = params.map((param) => paramName(param) + (param.default ? `: ${param.default}` : ''))
  const call = (inside: string): string =>
    kind === 'function'
      ? `${namespace}${name}(${inside})`
      : `@include ${namespace}${name}${inside && `(${inside})`}${takesContent ? ' { … }' : ';'}`
  const short = call(list.join(', '))
  return short.length <= SIGNATURE_WIDTH || list.length === 0 ? short : call(`\n  ${list.join(',\n  ')}\n`)
}

function paramRow(context: PageContext, param: Param): ParamRow {
  return {
    name: paramName(param),
    type: param.type,
    value: valueLinker(context)(param.default),
    description: renderProse(context, param.description),
    options: param.options,
  }
}

/** A title such as "Make Notice" above `make-notice` says nothing new. */
function addsToName({ title = '', name }: Item): boolean {
  return canonicalName(title.toLowerCase().replaceAll(' ', '-')) !== canonicalName(name.toLowerCase())
}

export function memberView(pageContext: PageContext, item: Item): MemberView {
  const context = { ...pageContext, item }
  const { site, snippets } = context
  const isRule = item.kind === 'rule'
  const call = isRule && !item.title ? undefined : signature(item)
  const code = isRule && !item.value ? undefined : sourceCode(context, item)
  return {
    id: fragmentOf(item.url ?? ''),
    item: item.id,
    kind: item.kind,
    name: isRule ? (item.title ?? item.value ?? item.name) : writtenName(item.kind, item.name),
    title: !isRule && addsToName(item) ? item.title : undefined,
    isPrivate: item.access === 'private',
    mark: site.changes?.markOf(context.href, item.id),
    deprecated: deprecation(context, item),
    description: renderProse(context, item.description),
    signature: call ? snippets.code(call, 'scss') : undefined,
    params: (item.params ?? []).map((param) => paramRow(context, param)),
    facts: tagFacts(context, item),
    examples: exampleBlocks(context, item),
    relations: relationFacts(context, item),
    source: code && { code, line: item.line, place: sourceLink(site, item.file, item.line) },
  }
}
