import type { Change, CompiledExample, CompiledLibrary, ExampleSource } from '../protocol.ts'
import { keyOf, type VariablePath } from './changes.ts'
import { type SassWorker, Stopped } from './sass-worker.ts'

/** Without a value, it undoes the change of that variable or map entry. */
export type Edit = VariablePath & { value?: string }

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
  showProblem(target: VariablePath, message?: string): void
  showBusy(busy: boolean): void
}

const MAX_DEBOUNCE_MS = 400

export function applyEdits(changes: Change[], edits: Edit[]): Change[] {
  const byKey = new Map(changes.map((change) => [keyOf(change), change]))
  for (const { value, ...target } of edits) {
    if (value === undefined) byKey.delete(keyOf(target))
    else byKey.set(keyOf(target), { ...target, value })
  }
  return [...byKey.values()]
}

/** Turns edits into compiles, one at a time. Of several pending edits to one field, only the last is compiled. */
export class Session {
  private changes: Change[] = []
  private readonly pending = new Map<string, Edit>()
  private readonly rejected = new Map<string, Edit>()
  private readonly staleExamples = new Set<LiveExample>()
  private isLibraryStale = false
  /** What is being compiled: the key of an edit, or examples. */
  private current: (string | LiveExample)[] = []
  /** Counts the times that all changes were replaced, which outdates a running compile. */
  private generation = 0
  private running = false
  private debounce?: ReturnType<typeof setTimeout>
  private readonly sass: SassWorker
  private readonly view: SessionView

  constructor(sass: SassWorker, view: SessionView) {
    this.sass = sass
    this.view = view
  }

  replace(changes: Change[]): void {
    this.changes = changes
    this.generation++
    this.pending.clear()
    this.rejected.clear()
    this.sass.abandon()
    this.isLibraryStale = changes.length > 0
    if (!this.isLibraryStale) this.accept(undefined)
    this.schedule()
  }

  /** Compiles the library as it is, so that the first edit finds Sass loaded and warm. */
  warmUp(): void {
    this.isLibraryStale ||= !this.sass.pace && !this.running
    this.schedule()
  }

  edit(edit: Edit): void {
    this.cancelEdit(edit)
    this.pending.set(keyOf(edit), edit)
    this.schedule()
  }

  /** Drops the edit of a field whose text has changed again. */
  cancelEdit(target: VariablePath): void {
    const key = keyOf(target)
    this.pending.delete(key)
    this.rejected.delete(key)
    if (!this.current.includes(key)) return
    this.current = []
    this.sass.abandon()
  }

  editExample(example: LiveExample): void {
    if (this.current.includes(example)) this.sass.abandon()
    this.staleExamples.add(example)
    this.schedule()
  }

  /** The slower the library, the more it pays to wait for the next key. */
  private schedule(): void {
    clearTimeout(this.debounce)
    this.debounce = setTimeout(() => void this.compilePending(), Math.min(MAX_DEBOUNCE_MS, this.sass.pace / 20))
  }

  private async compilePending(): Promise<void> {
    if (this.running) return
    this.running = true
    this.view.showBusy(true)
    while (this.isLibraryStale || this.pending.size > 0 || this.staleExamples.size > 0) {
      const [edit] = this.pending.values()
      if (edit) await this.compileEdit(edit)
      else if (this.isLibraryStale) await this.compileChanges()
      else await this.compileExamples()
      this.current = []
    }
    this.running = false
    this.view.showBusy(false)
  }

  /** Returns Sass's error, unless the result was shown or is outdated. */
  private async tryCompile(edits: Edit[]): Promise<Error | undefined> {
    const { generation } = this
    try {
      const changes = applyEdits(this.changes, edits)
      const compiled = await this.sass.run('library', { changes, watched: this.view.watched })
      if (generation !== this.generation) return undefined
      this.isLibraryStale = false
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
    if (this.rejected.delete(key) || this.current.includes(key)) this.view.showProblem(edit)
  }

  private accept(compiled: CompiledLibrary | undefined): void {
    this.view.showLibrary(compiled)
    for (const example of this.view.examples) this.staleExamples.add(example)
  }

  private async compileChanges(): Promise<void> {
    this.isLibraryStale = false
    const error = await this.tryCompile([])
    if (error) this.view.showFailure(error.message)
  }

  /** Rejected edits are tried again together, since two lengths that change unit may compile only as a pair. */
  private async compileEdit(edit: Edit): Promise<void> {
    const key = keyOf(edit)
    this.pending.delete(key)
    this.current = [key]
    const error = await this.tryCompile([edit])
    if (!this.current.includes(key)) return
    if (error) this.view.showProblem(edit, error.message)
    if (error instanceof Stopped) return
    const others = this.rejected.size
    if (error) this.rejected.set(key, edit)
    if (others > 0 && this.pending.size === 0) await this.tryCompile([...this.rejected.values()])
  }

  private async compileExamples(): Promise<void> {
    const stale = [...this.staleExamples]
    this.staleExamples.clear()
    const examples = stale.filter((example) => this.changes.length > 0 || example.isEdited())
    for (const example of stale) if (!examples.includes(example)) example.show()
    // An edited example is compiled by itself, so that one which never ends costs the others nothing.
    const edited = examples.find((example) => example.isEdited())
    const batch = edited ? [edited] : examples
    for (const example of examples) if (!batch.includes(example)) this.staleExamples.add(example)
    if (batch.length === 0) return
    this.current = batch
    const results = await this.sass
      .run('examples', { changes: this.changes, examples: batch.map((example) => example.source()) })
      .catch((error: Error) => batch.map(() => ({ error: error.message })))
    batch.forEach((example, index) => {
      if (!this.staleExamples.has(example)) example.show(results[index])
    })
  }
}
