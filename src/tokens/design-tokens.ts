import type { Token } from '../model/token.ts'
import { designValue } from './design-values.ts'

/** A group of the Design Tokens format: tokens and groups by name, and its own properties, which start with `$`. */
export type TokenGroup = Record<string, unknown>

export interface DesignTokens {
  document: TokenGroup
  count: number
  /** How many values the format cannot hold. */
  leftOut: number
}

/** The format keeps `$` at the start of a name, and `.` and braces anywhere, for itself. */
function segment(name: string): string {
  return name.replace(/^\$|[.{}]/g, '-') || '-'
}

export function hasDesignTokens(tokens: Token[]): boolean {
  return tokens.some((token) => !token.isScoped && designValue(token))
}

/** The variables, map entries and root custom properties in the Design Tokens format 2025.10. */
export function toDesignTokens(all: Token[]): DesignTokens {
  const tokens = all.filter(({ isScoped }) => !isScoped)
  const document: TokenGroup = {}
  const groups = new Map<string, TokenGroup>([['', document]])
  const placed = new Map<Token, { id: string; node: TokenGroup }>()

  /** Two modules may have a variable of one name. The second gets a number. */
  function add(parentId: string, wanted: string, node: TokenGroup): string {
    const parent = groups.get(parentId) ?? document
    let name = segment(wanted)
    for (let count = 2; name in parent; count++) name = `${segment(wanted)}-${count}`
    parent[name] = node
    return parentId ? `${parentId}.${name}` : name
  }

  const groupIds = new Map<string, string>()
  function groupFor(owner: string, path: string[]): string {
    const key = [path.length > 1 ? owner : '', ...path].join('\n')
    let id = path.length === 0 ? '' : groupIds.get(key)
    if (id === undefined) {
      const group = {}
      id = add(groupFor(owner, path.slice(0, -1)), path.at(-1) ?? '', group)
      groups.set(id, group)
      groupIds.set(key, id)
    }
    return id
  }

  for (const token of tokens) {
    const { source, path, item = '', description, deprecated } = token
    const value = designValue(token)
    if (!value) continue
    const node = {
      ...value,
      ...(description && { $description: description }),
      ...(deprecated !== undefined && { $deprecated: deprecated || true }),
    }
    const parent = groupFor(item, [source === 'property' ? 'css' : 'sass', ...path.slice(0, -1)])
    placed.set(token, { id: add(parent, path.at(-1) ?? '', node), node })
  }
  for (const [{ alias }, { node }] of placed) {
    const target = alias && placed.get(alias)
    if (target && target.node.$type === node.$type) node.$value = `{${target.id}}`
  }
  const leftOut = tokens.length - placed.size
  return { document: { $extensions: { sassfolio: { leftOut } }, ...document }, count: placed.size, leftOut }
}
