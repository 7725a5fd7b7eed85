import type { Side, SourceFacts } from '../model/diff.ts'
import type { CompiledSelector, Evaluation } from '../model/evaluation.ts'
import type { Item } from '../model/item.ts'
import type { Library } from '../model/library.ts'
import type { Reading, SourceFile } from '../model/reading.ts'
import { parseTolerant } from '../sass/parse-tolerant.ts'
import { placeholdersIn } from '../sass/references.ts'
import { descendants, isCallable, isGlobal } from '../sass/statement.ts'
import { contentHash } from '../support/hash.ts'
import { memberKey } from './side-index.ts'

const UNREADABLE = ['syntax-error', 'nested-too-deep', 'unreadable-file', 'file-too-large', 'not-text']
const NOT_COMPILED = ['compile-failed', 'compile-timeout', ...UNREADABLE]
/** Shorter bodies are the same too often to show a rename. */
const MIN_BODY_LENGTH = 10

function bodyHashes({ files, items }: Reading): SourceFacts['bodies'] {
  const lines = new Map(files.map(({ path, text }) => [path, text.split('\n')]))
  const bodyOf = ({ file, line, endLine, name, declaredName = name }: Item): string => {
    const text =
      lines
        .get(file)
        ?.slice(line - 1, endLine)
        .join('') ?? ''
    return text.slice(text.indexOf(declaredName)).replace(declaredName, '').replace(/\s/g, '')
  }
  const bodies: SourceFacts['bodies'] = {}
  for (const item of items.filter(({ kind }) => kind !== 'variable' && kind !== 'rule')) {
    const body = bodyOf(item)
    if (body.length >= MIN_BODY_LENGTH) bodies[item.id] = contentHash(body)
  }
  return bodies
}

/** The first rule that names a class alone stands for it. */
function classRules(selectors: CompiledSelector[]): SourceFacts['classRules'] {
  const rules = new Map<string, string>()
  for (const { classes, conditions, declarations } of selectors) {
    const [name] = classes
    if (name !== undefined && classes.length === 1 && !rules.has(name)) {
      rules.set(name, contentHash(JSON.stringify([conditions, declarations])))
    }
  }
  return [...rules]
}

const MAY_DECLARE_IN_MIXIN = /!global|[\s{,]%[\w-]/

function declaredInMixins({ text, syntax }: SourceFile): string[] {
  if (!MAY_DECLARE_IN_MIXIN.test(text)) return []
  const mixins = parseTolerant(text, syntax).statements.filter(isCallable)
  return descendants(mixins).flatMap((statement) => {
    const { type, name, terms } = statement
    if (type === 'rule') return placeholdersIn(terms).map(memberKey)
    return isGlobal(statement) ? memberKey({ kind: type, name }) : []
  })
}

/** A side that was read from its source. */
export function sourceSide(about: Pick<Side, 'name' | 'origin'>, reading: Reading, evaluation: Evaluation): Side {
  const { files, items } = reading
  const users = [...files.filter(({ role }) => role !== 'test'), ...items]
  return {
    ...about,
    library: evaluation.library,
    failure: evaluation.failure,
    unreadable: files
      .filter(({ unreadable }) => unreadable)
      .map(({ path, text }) => ({ file: path, text: text || undefined })),
    source: {
      exports: Object.fromEntries(files.map(({ path, exports }) => [path, exports])),
      bodies: bodyHashes(reading),
      classRules: classRules(evaluation.selectors),
      declaredInMixins: files.flatMap(declaredInMixins),
      used: [...new Set(users.flatMap(({ uses = [] }) => uses.map(({ id }) => id)))],
    },
  }
}

/** A side from a library.json, whose diagnostics tell what went wrong when it was saved. */
export function savedSide(name: string, library: Library): Side {
  const { classes, diagnostics } = library
  return {
    name,
    origin: 'saved',
    library,
    failure: classes.length > 0 ? undefined : diagnostics.find(({ code }) => NOT_COMPILED.includes(code))?.message,
    unreadable: diagnostics.flatMap(({ code, file }) => (file && UNREADABLE.includes(code) ? { file } : [])),
  }
}
