import { t } from '../../../support/labels/browser.ts'
import { readExpression } from '../expression.ts'
import type { Change } from '../protocol.ts'
import { LINK_PREFIX } from '../site.ts'
import { isPropertyChange, readPropertyChange } from './properties.ts'

export const MAX_VALUE_LENGTH = 4000
const MAX_LINK_LENGTH = 32_000
const MAX_CHANGES = 500

/** A variable, or one entry of its map. */
export type VariablePath = Pick<Change, 'variable' | 'path'>

export function keyOf({ variable, path }: VariablePath): string {
  return JSON.stringify([variable, ...path])
}

export function writeChanges(changes: Change[]): string {
  return JSON.stringify(changes.map(({ variable, path, value }) => [variable, ...path, value]))
}

function changeOf(row: unknown): Change {
  if (!Array.isArray(row) || row.length < 2 || row.some((part) => typeof part !== 'string')) {
    throw new Error(t('link.notChanges'))
  }
  if (row.at(-1).length > MAX_VALUE_LENGTH) throw new Error(t('link.longValue'))
  const change = { variable: row[0], path: row.slice(1, -1), value: row.at(-1) }
  return isPropertyChange(change) ? readPropertyChange(change) : { ...change, value: readExpression(change.value) }
}

/** The text may come from a stranger's link. Throws unless it is a short list of Sass and CSS values. */
export function readChanges(text: string): Change[] {
  const rows: unknown = JSON.parse(text)
  if (!Array.isArray(rows)) throw new Error(t('link.notChanges'))
  if (rows.length > MAX_CHANGES) throw new Error(t('link.tooMany'))
  return [...new Map(rows.map(changeOf).map((change) => [keyOf(change), change])).values()]
}

/** The changes as a URL fragment, which no server sees. Throws if `changesInLink` would reject it. */
export function linkFragment(changes: Change[]): string {
  const bytes = Array.from(new TextEncoder().encode(writeChanges(changes)), (byte) => String.fromCharCode(byte))
  const fragment = LINK_PREFIX + btoa(bytes.join('')).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '')
  changesInLink(fragment)
  return fragment
}

export function changesInLink(fragment: string): Change[] {
  if (fragment.length > MAX_LINK_LENGTH) throw new Error(t('link.tooLong'))
  try {
    const bytes = atob(fragment.slice(LINK_PREFIX.length).replaceAll('-', '+').replaceAll('_', '/'))
    return readChanges(new TextDecoder().decode(Uint8Array.from(bytes, (byte) => byte.charCodeAt(0))))
  } catch (error) {
    throw error instanceof SyntaxError || error instanceof DOMException ? new Error(t('link.damaged')) : error
  }
}
