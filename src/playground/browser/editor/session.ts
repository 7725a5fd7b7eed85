import type { Change, CompiledExample, CompiledLibrary, ExampleSource } from '../protocol.ts'
import { keyOf, type Place } from './changes.ts'
import { type SassWorker, Stopped } from './sass-worker.ts'

/** Without a value, it takes back the change at that place. */
export type Edit = Place & { value?: string }

export interface LiveExample {
  source(): ExampleSource
  isEdited(): boolean
  /** Without a result, the example is as it was built. */
  show(compiled?: CompiledExample): void
}

export interface SessionView {
  /** The ids of the variables whose values the page shows. */
  watched: string[]
  examples: LiveExample[]
  /** Without a result, the library is as it was built. */
  showLibrary(compiled?: CompiledLibrary): void
  showFailure(message: string): void
  showProblem(place: Place, message?: string): void
  showBusy(busy: boolean): void
}

const LONGEST_PAUSE = 400

function applied(changes: Change[], edits: Edit[]): Change[] {
  const byKey = new Map(changes.map((change) => [keyOf(change), change]))
  for (const { value, ...place } of edits) {
    if (value === undefined) byKey.delete(keyOf(place))
    else byKey.set(keyOf(place), { ...place, value })
  }
  return [...byKey.values()]
}

/** Turns edits into compiles, one at a time. Of the edits to one place that wait meanwhile, only the last is compiled. */
export class Session {
  private changes: Change[] = []
  private readonly waiting = new Map<string, Edit>()
  private readonly refused = new Map<string, Edit>()
  private readonly dueExamples = new Set<LiveExample>()
  private libraryDue = false
  /** What is being compiled: a place's key, or examples. */
  private current: (string | LiveExample)[] = []
  /** Counts the times that all changes were replaced, which outdates a running compile. */
  private generation = 0
  private running = false
  private pause?: ReturnType<typeof setTimeout>
  private readonly sass: SassWorker
  private readonly view: SessionView

  constructor(sass: SassWorker, view: SessionView) {
    this.sass = sass
    this.view = view
  }

  replace(changes: Change[]): void {
    this.changes = changes
    this.generation++
    this.waiting.clear()
    this.refused.clear()
    this.sass.abandon()
    this.libraryDue = changes.length > 0
    if (!this.libraryDue) this.accept(undefined)
    this.schedule()
  }

  /** Compiles the library as it is, so that the first edit finds Sass loaded and warm. */
  warmUp(): void {
    this.libraryDue ||= !this.sass.pace && !this.running
    this.schedule()
  }

  edit(edit: Edit): void {
    this.withdraw(edit)
    this.waiting.set(keyOf(edit), edit)
    this.schedule()
  }

  /** The field holds something else by now. */
  withdraw(place: Place): void {
    const key = keyOf(place)
    this.waiting.delete(key)
    this.refused.delete(key)
    if (!this.current.includes(key)) return
    this.current = []
    this.sass.abandon()
  }

  editExample(example: LiveExample): void {
    if (this.current.includes(example)) this.sass.abandon()
    this.dueExamples.add(example)
    this.schedule()
  }

  /** The slower the library, the more it pays to wait for the next key. */
  private schedule(): void {
    clearTimeout(this.pause)
    this.pause = setTimeout(() => void this.work(), Math.min(LONGEST_PAUSE, this.sass.pace / 20))
  }

  private async work(): Promise<void> {
    if (this.running) return
    this.running = true
    this.view.showBusy(true)
    while (this.libraryDue || this.waiting.size > 0 || this.dueExamples.size > 0) {
      const [edit] = this.waiting.values()
      if (edit) await this.compileEdit(edit)
      else if (this.libraryDue) await this.compileChanges()
      else await this.compileExamples()
      this.current = []
    }
    this.running = false
    this.view.showBusy(false)
  }

  /** Gives Sass's error, unless the result was shown or is outdated. */
  private async attempt(edits: Edit[]): Promise<Error | undefined> {
    const { generation } = this
    try {
      const changes = applied(this.changes, edits)
      const compiled = await this.sass.run('library', { changes, watched: this.view.watched })
      if (generation !== this.generation) return undefined
      this.libraryDue = false
      this.changes = compiled.changes
      this.accept(compiled)
      for (const edit of edits) this.clearProblem(edit)
      return undefined
    } catch (error) {
      return generation === this.generation ? (error as Error) : undefined
    }
  }

  private clearProblem(edit: Edit): void {
    const key = keyOf(edit)
    if (this.refused.delete(key) || this.current.includes(key)) this.view.showProblem(edit)
  }

  private accept(compiled: CompiledLibrary | undefined): void {
    this.view.showLibrary(compiled)
    for (const example of this.view.examples) this.dueExamples.add(example)
  }

  private async compileChanges(): Promise<void> {
    this.libraryDue = false
    const error = await this.attempt([])
    if (error) this.view.showFailure(error.message)
  }

  /** Two values can be wrong apart and right together, as two lengths that move to another unit are. */
  private async compileEdit(edit: Edit): Promise<void> {
    const key = keyOf(edit)
    this.waiting.delete(key)
    this.current = [key]
    const error = await this.attempt([edit])
    if (!this.current.includes(key)) return
    if (error) this.view.showProblem(edit, error.message)
    if (error instanceof Stopped) return
    const others = this.refused.size
    if (error) this.refused.set(key, edit)
    if (others > 0 && this.waiting.size === 0) await this.attempt([...this.refused.values()])
  }

  private async compileExamples(): Promise<void> {
    const due = [...this.dueExamples]
    this.dueExamples.clear()
    const examples = due.filter((example) => this.changes.length > 0 || example.isEdited())
    for (const example of due) if (!examples.includes(example)) example.show()
    // An edited example runs apart, so that one which never ends costs the others nothing.
    const edited = examples.find((example) => example.isEdited())
    const batch = edited ? [edited] : examples
    for (const example of examples) if (!batch.includes(example)) this.dueExamples.add(example)
    if (batch.length === 0) return
    this.current = batch
    const results = await this.sass
      .run('examples', { changes: this.changes, examples: batch.map((example) => example.source()) })
      .catch((error: Error) => batch.map(() => ({ error: error.message })))
    batch.forEach((example, index) => {
      if (!this.dueExamples.has(example)) example.show(results[index])
    })
  }
}
