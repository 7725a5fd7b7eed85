import { diskPath, sassPath } from '../../compiler/paths.ts'
import { fileTree } from '../../compiler/sources.ts'
import type { AffectedUse, Change } from '../../model/diff.ts'
import { loadRulesOf } from '../../sass/loads.ts'
import { parseTolerant } from '../../sass/parse-tolerant.ts'
import { externalReferencesIn } from '../../sass/references.ts'
import { resolveUrl, type SearchPaths } from '../../sass/resolve.ts'
import { callOf } from '../../sass/signature.ts'
import { SourceText } from '../../sass/source-text.ts'
import { descendants, isAtRule } from '../../sass/statement.ts'
import { syntaxOf } from '../../sass/syntax.ts'
import { codeFrame } from '../../support/code-frame.ts'
import { storedPath } from '../../support/paths.ts'
import type { Match } from '../match.ts'
import { type Call, callProblem } from './calls.ts'
import { cssProblemFinder } from './css.ts'
import { moduleFinder } from './library-urls.ts'
import { loadProblems, missingMember, settingProblems } from './members.ts'
import { type Meaning, Scope } from './scope.ts'
import { type Problem, termLists, type UserFile } from './user-file.ts'
import { valueProblemFinder } from './values.ts'

/** The Sass that uses the library. Paths are absolute. */
export interface UserCode {
  texts: Map<string, string>
  searchPaths: SearchPaths
  projectRoot: string
  /** The source folders of the sides that lie on disk. */
  libraryRoots: string[]
}

function parseFiles({ texts, searchPaths, libraryRoots }: UserCode, match: Match): UserFile[] {
  const tree = fileTree({})
  const findModule = moduleFinder(match, libraryRoots)
  return [...texts].map(([path, text]) => {
    const { statements } = parseTolerant(text, syntaxOf(path))
    const all = descendants(statements)
    const loads = all.flatMap((statement) =>
      loadRulesOf(statement, text).map((load) => {
        const request = { url: load.url, fromImport: load.rule === 'import', from: sassPath(path) }
        const found = resolveUrl(request, searchPaths, tree).map((each) => diskPath(each))[0]
        const isOwn = found !== undefined && found !== path && texts.has(found)
        return {
          ...load,
          statement,
          ...(isOwn ? { own: found } : { module: findModule(load.url, found === path ? undefined : found) }),
        }
      }),
    )
    return { path, text, statements, all, loads }
  })
}

/** Every `@include` and function call, by the offset of its name. */
function callsIn({ all }: UserFile): Map<number, Call> {
  const calls = new Map<number, Call>()
  for (const statement of all) {
    for (const { type, start, terms } of termLists(statement.terms).flat()) {
      if (type === 'call') calls.set(start, { start, inside: terms, hasBlock: false })
    }
    const included = isAtRule(statement, 'include') && callOf(statement.terms)
    const start = statement.terms[0]?.start ?? statement.start
    if (included) calls.set(start, { start, inside: included.inside, hasBlock: statement.hasBlock })
  }
  return calls
}

function memberProblems(file: UserFile, scope: Scope): { problems: Problem[]; meanings: Map<number, Meaning> } {
  const calls = callsIn(file)
  const meanings = new Map<number, Meaning>()
  const problems = externalReferencesIn(file.text, syntaxOf(file.path)).flatMap((reference) => {
    const meaning = scope.ofReference(file, reference)
    if (!meaning) return []
    meanings.set(reference.start, meaning)
    if (!meaning.after) return missingMember(reference, meaning, scope)
    const call = calls.get(reference.start)
    return (call && callProblem(call, meaning.before, meaning.after)) ?? []
  })
  return { problems, meanings }
}

/** The places in the user's own Sass that the upgrade breaks or leaves without effect, by file and line. */
export function affectedUses(code: UserCode, match: Match, changes: Change[]): AffectedUse[] {
  const files = parseFiles(code, match)
  const scope = new Scope(files, match, changes)
  const valueProblems = valueProblemFinder(changes)
  const cssProblems = cssProblemFinder(files, scope)
  return files.flatMap((file) => {
    const { problems, meanings } = memberProblems(file, scope)
    const source = new SourceText(file.text)
    const lines = file.text.split('\n')
    return [
      ...loadProblems(file, scope),
      ...settingProblems(file, scope),
      ...problems,
      ...valueProblems(file, meanings),
      ...cssProblems(file),
    ]
      .sort((a, b) => a.start - b.start)
      .map(({ start, ...problem }) => {
        const [line, column] = [source.lineAt(start), source.columnAt(start)]
        return {
          ...problem,
          file: storedPath(code.projectRoot, file.path),
          line,
          column,
          frame: codeFrame(lines, line, column),
        }
      })
  })
}
