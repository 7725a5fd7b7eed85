import type { LoadRule } from '../../sass/loads.ts'
import { canonicalName } from '../../support/names.ts'
import type { Name } from './step.ts'

const GLOBAL_MAP = /^map-(get|has-key|merge|remove|keys|values)$/
const IN_MAP = /^(get|has-key|merge|deep-merge|set|remove|deep-remove|keys|values)$/
const GLOBALS = new Map([
  ['if', 'if'],
  ['type-of', 'meta.type-of'],
  ['length', 'list.length'],
])

/** `map.get` for `map-get`, and for `m.get` after `@use 'sass:map' as m`. */
export function builtInName(
  { name, namespace }: Name,
  loads: Pick<LoadRule, 'url' | 'namespace'>[],
): string | undefined {
  const member = canonicalName(name)
  if (namespace) {
    const url = loads.find((load) => load.namespace === namespace)?.url
    return url?.startsWith('sass:') ? `${url.slice('sass:'.length)}.${member}` : undefined
  }
  if (GLOBAL_MAP.test(member)) return member.replace('-', '.')
  if (IN_MAP.test(member) && loads.some((load) => load.url === 'sass:map' && load.namespace === '*'))
    return `map.${member}`
  return GLOBALS.get(member)
}
