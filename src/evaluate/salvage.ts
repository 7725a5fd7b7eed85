import type { Failure, Outcome, Task } from '../compiler/job.ts'
import type { Item } from '../model/item.ts'
import { memoize } from '../support/memoize.ts'
import { lineStarts, positionAt } from './positions.ts'
import type { Session } from './session.ts'

const MOST_TRIES = 40
const CALLABLE = /^(@mixin|@function|=)/
const LOAD = /^@(use|forward|import)\b/
const MAY_SET_VARIABLES = /^(([\w-]+\.)?\$|[=+]|@(use|forward|import|mixin|function|include|if|else|each|for|while)\b)/

interface Piece {
  path: string
  start: number
  end: number
  text: string
}

interface Frame {
  piece: Piece
  offset: number
}

interface Salvaged {
  task: Task
  outcome: Outcome
  /** The failures that were got round, each with the task that had it. */
  setbacks: { failure: Failure; task: Task }[]
}

/** Compiles for values alone, leaving out each top-level statement that fails, with what depends on it. */
export async function salvage(first: Task, session: Session, seconds: number): Promise<Salvaged> {
  const pieces = topLevelPieces(session)
  const dropped = new Set(
    Object.keys(session.files)
      .flatMap(pieces)
      .filter(({ text }) => !MAY_SET_VARIABLES.test(text)),
  )
  const setbacks: Salvaged['setbacks'] = []
  for (;;) {
    const task = { ...first, dropped: startsByPath(dropped) }
    const outcome = await session.run(task, seconds)
    const { failure } = outcome
    const before = dropped.size
    if (failure) {
      setbacks.push({ failure, task })
      for (const piece of casualties(failure, task, session, pieces)) dropped.add(piece)
    }
    if (dropped.size === before || setbacks.length >= MOST_TRIES) return { task, outcome, setbacks }
  }
}

function startsByPath(pieces: Set<Piece>): Record<string, number[]> {
  const starts: Record<string, number[]> = {}
  for (const { path, start } of pieces) {
    starts[path] ??= []
    starts[path].push(start)
  }
  return starts
}

type Pieces = (path: string) => Piece[]

function topLevelPieces({ tree }: Session): Pieces {
  return memoize((path: string) => {
    const text = tree.read(path) ?? ''
    const outermost = tree.scan(path).statements.filter(({ depth }) => depth === 0)
    return outermost.map(({ start, end }) => ({ path, start, end, text: text.slice(start, end) }))
  })
}

function casualties(failure: Failure, task: Task, session: Session, pieces: Pieces): Piece[] {
  const frames = failure.trace.flatMap((place) => {
    const { offset } = session.locate(task, place)
    const piece = pieces(place.path).findLast(({ start }) => start <= offset)
    return piece ? [{ piece, offset }] : []
  })
  // A mixin or function is at fault only if nothing called it: then it did not parse.
  const blamed = frames.find(
    ({ piece }, index) => !CALLABLE.test(piece.text) || LOAD.test(frames[index + 1]?.piece.text ?? '@use'),
  )
  if (!blamed) return []
  const isUndefined = blamed === frames[0] && /^(Undefined variable|There is no module)/.test(failure.message)
  const direct = [blamed.piece, ...(isUndefined ? sameWant(blamed, failure, session, pieces) : [])]
  return [...direct, ...dependents(direct, session, pieces)].flatMap((piece) =>
    withElseClauses(piece, pieces(piece.path)),
  )
}

/** The assignments that name the same missing module, or the same variable that nothing sets, as the code at `offset`. */
function sameWant({ piece, offset }: Frame, { message }: Failure, { files }: Session, pieces: Pieces): Piece[] {
  const [, namespace, variable] = /^(?:([\w-]+)\.|\$([\w-]+))/.exec(piece.text.slice(offset - piece.start)) ?? []
  const assignments = (namespace ? pieces(piece.path) : Object.keys(files).flatMap(pieces)).filter(({ text }) =>
    text.startsWith('$'),
  )
  if (namespace && !message.startsWith('There is no module')) return []
  if (!namespace && (!variable || assignments.some(({ text }) => text.startsWith(`$${variable}:`)))) return []
  const mention = new RegExp(namespace ? `(?<![\\w.$-])${namespace}\\.` : `(?<!\\.)\\$${variable}(?![\\w-]|\\s*:)`)
  return assignments.filter(({ text }) => mention.test(text))
}

/** Without this, a call of a dropped function would pass for plain CSS and give a wrong value. */
function dependents(fallen: Piece[], { reading, tree, pathOf }: Session, pieces: Pieces): Piece[] {
  const starts = new Map<string, number[]>()
  const pieceOf = ({ file, line }: Item): Piece | undefined => {
    const path = pathOf(file)
    const lines = starts.get(path) ?? lineStarts(tree.read(path) ?? '')
    starts.set(path, lines)
    return pieces(path).find(({ start }) => positionAt(lines, start).line + 1 === line)
  }
  const paths = new Set(fallen.map(({ path }) => path))
  const lost = new Set(
    reading.items.filter((item) => paths.has(pathOf(item.file)) && fallen.some((piece) => piece === pieceOf(item))),
  )
  const users = new Map<string, Item[]>()
  for (const item of reading.items) {
    if (item.kind === 'mixin') continue
    for (const { id } of item.uses ?? []) users.set(id, [...(users.get(id) ?? []), item])
  }
  for (const { id } of lost) for (const user of users.get(id) ?? []) lost.add(user)
  return [...lost].flatMap((item) => pieceOf(item) ?? [])
}

function withElseClauses(piece: Piece, neighbours: Piece[]): Piece[] {
  const after = neighbours.slice(neighbours.indexOf(piece) + 1)
  const count = after.findIndex(({ text }) => !text.startsWith('@else'))
  return [piece, ...(count < 0 ? after : after.slice(0, count))]
}
