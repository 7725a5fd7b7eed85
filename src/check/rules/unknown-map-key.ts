import type { Item, KeyRead } from '../../model/item.ts'
import { entryName, parseVariableName } from '../../support/names.ts'
import { didYouMean } from '../../support/nearest.ts'
import type { RuleContext } from '../context.ts'
import { listed } from '../labels.ts'
import { keyTrees, missingKey } from '../map-keys.ts'
import type { Finding } from '../rule.ts'

interface KeyUse {
  map: string
  path: string[]
  file: string
  line: number
  /** Whether it is code, which then gets null. */
  read?: boolean
}

/** `$tags('tone')`, and `map.get($tags, 'tone')`. */
const IN_PROSE = /\$([\p{L}\p{N}_-]+)\(([^()]*)\)|\bmap[.-]get\((?:[\w-]+\.)?\$([\p{L}\p{N}_-]+),([^()]*)\)/gu
/** What prose writes for "any key". */
const ANY_KEY = /^(?:key|name)\d?$|[$<{*…]|\.\.\./

export function* unknownMapKey(context: RuleContext): Iterable<Finding> {
  const keysOf = keyTrees(context)
  for (const { map, path, file, line, read } of [...inCode(context), ...inTags(context), ...inProse(context)]) {
    const missing = missingKey(keysOf(map), path)
    const key = missing?.path.at(-1)
    if (!missing || key === undefined || (!read && ANY_KEY.test(key))) continue
    const parent = missing.path.slice(0, -1)
    const mapName = parent.length > 0 ? entryName(map, parent) : `$${map}`
    const keys = listed(missing.present.map((present) => `'${present}'`))
    yield {
      message: `${mapName} has no key '${key}'${read ? ', so this reads null' : ''}.`,
      remedy:
        didYouMean(key, missing.present) ??
        inOtherMap(context, path) ??
        (keys ? `Add it to the map, or use one of ${keys}.` : `${mapName} is not a map.`),
      file,
      line,
      at: key,
    }
  }
}

function* inCode({ reading, items, itemById, sources }: RuleContext): Iterable<KeyUse> {
  const files = reading.files.filter((file) => file.role === 'library')
  const readers: { file: string; reads: KeyRead[]; item?: Item }[] = [
    ...items.map((item) => ({ file: item.file, reads: item.keyReads ?? [], item })),
    ...files.map((file) => ({ file: file.path, reads: file.keyReads })),
  ]
  for (const { file, reads, item } of readers) {
    for (const read of reads) {
      const map = itemById.get(read.map)?.name
      if (!map || read.mode !== 'get') continue
      if (read.param && item && namesOption(sources.commentOf(item), read.path)) continue
      yield { map, path: read.path, file, line: read.line, read: true }
    }
  }
}

/** An option that has no default in the map is no mistake where the mixin's comment tells callers of it. */
function namesOption(comment: string, [key]: string[]): boolean {
  return [`'${key}'`, `"${key}"`, `\`${key}\``, `.${key} `].some((written) => comment.includes(written))
}

function* inTags({ items, reading }: RuleContext): Iterable<KeyUse> {
  for (const { kind, name: map, file, tags } of items) {
    if (kind === 'variable') yield* (tags?.props ?? []).map(({ path, line }) => ({ map, path, file, line }))
  }
  for (const { file, frontMatter } of reading.content) {
    yield* (frontMatter.variables ?? []).map(({ name, path, line }) => ({ map: name, path, file, line }))
  }
}

function* inProse({ paragraphs, sources }: RuleContext): Iterable<KeyUse> {
  for (const { text, file, first, last } of paragraphs) {
    for (const match of text.matchAll(IN_PROSE)) {
      const { name, path } = parseVariableName(`$${match[1] ?? match[3]}(${match[2] ?? match[4]})`) ?? {}
      // `$tags(tone: teal)` shows a setting.
      if (!name || !path || path.some((key) => key.endsWith(':'))) continue
      yield { map: name, path, file, line: sources.find(file, match[0], first, last) }
    }
  }
}

/** Suggests the one other map that has these keys. */
function inOtherMap({ items }: RuleContext, path: string[]): string | undefined {
  const maps = items.filter((item) =>
    item.entries?.some((entry) => path.every((key, depth) => entry.path[depth] === key)),
  )
  return maps.length === 1 && maps[0] ? `Did you mean \`${entryName(maps[0].name, path)}\`?` : undefined
}
