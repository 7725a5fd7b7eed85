import type { NameKind } from '../../model/search.ts'

/** One way to read what was typed. A map key reads as `notices.inverted.color`. */
export interface Term {
  text: string
  /** Absent where any kind will do. */
  kinds?: NameKind[]
  /** Whether a name must start with the text, which has a sigil that is then no typo. */
  literal?: boolean
}

const VARIABLES: NameKind[] = ['variable', 'key']
const SIGILS: [RegExp, NameKind[]][] = [
  [/^(?:@(?:include|mixin)\s+|[+=]\s*)(?:[^\s.($]+\.)?/, ['mixin']],
  [/^@function\s+/, ['function']],
  [/^(?:@extend\s+)?%/, ['placeholder']],
  [/^(?:@extend\s+)?\./, ['class', 'rule']],
  [/^(?:[^\s.($]+\.)?\$/, VARIABLES],
  [/^(?:var\(\s*)?(?=--)/, ['property']],
  [/^@/, ['anchor']],
]
const NAMESPACE = /^[^\s.($]+\.(?=[^.])/
const MAP_GET = /^map[.-]get\(\s*((?:[^\s.($]+\.)?\$[^\s,)]+)\s*,?/

/** The readings of a query, the likeliest first. */
export function readQuery(query: string): Term[] {
  const typed = query.trim()
  const code = typed.replace(MAP_GET, '$1(')
  for (const [sigil, kinds] of SIGILS) {
    if (!sigil.test(code)) continue
    const rest = code.replace(sigil, '')
    const title: Term = { text: typed, literal: true }
    if (kinds === VARIABLES) return [{ text: keyPath(rest), kinds }, title]
    if (kinds.includes('property')) return [{ text: rest.replace(/[\s,:;)].*/s, ''), kinds }, title]
    if (kinds.includes('class')) return [{ text: rest.replace(/\\|\s*[;{]$/g, ''), kinds }, title]
    return [{ text: kinds.includes('anchor') ? rest : leadingName(rest), kinds }, title]
  }
  return [{ text: typed }, ...codeTerms(typed)]
}

function codeTerms(typed: string): Term[] {
  const member = typed.replace(NAMESPACE, '')
  if (/^[^\s(]+\s?\(/.test(member)) {
    return [
      { text: leadingName(member), kinds: ['function'] },
      { text: keyPath(member), kinds: ['key'] },
      { text: leadingName(member), kinds: ['mixin'] },
    ]
  }
  if (/^['"]/.test(typed)) return [{ text: keysIn(typed).join('.'), kinds: ['key'] }]
  return member === typed ? [] : [{ text: member, kinds: ['mixin', 'function', ...VARIABLES] }]
}

/** The name that a declaration, a call or an include starts with. */
function leadingName(code: string): string {
  return code.replace(/[(:;{].*/s, '').trim()
}

/** Takes an unfinished look-up too: `notices('inverted', 'co`. */
function keyPath(code: string): string {
  const keys = /^[^:(]*\((.*)/s.exec(code)?.[1]
  return keys === undefined ? leadingName(code) : `${leadingName(code)}.${keysIn(keys).join('.')}`
}

function keysIn(list: string): string[] {
  return [...list.matchAll(/'([^']*)'?|"([^"]*)"?|([^\s,'"();]+)/g)].map((key) => key[1] ?? key[2] ?? key[3] ?? '')
}
