import type { ChildProcess } from 'node:child_process'

const { subscribe, unsubscribe } = process.getBuiltinModule('node:diagnostics_channel')

/** The processes that sass-embedded or Pagefind has started. Neither exposes them, but Node announces each on a channel. */
export class ChildProcesses {
  readonly #children = new Set<ChildProcess>()
  #stopWaiting = (): void => {}
  #fail = (_: Error): void => {}

  get isEmpty(): boolean {
    return this.#children.size === 0
  }

  /** Keeps track of the processes that `start` spawns before it returns. */
  track<T>(start: () => T): T {
    const add = (message: unknown): void => this.#add((message as { process: ChildProcess }).process)
    subscribe('child_process', add)
    try {
      return start()
    } finally {
      unsubscribe('child_process', add)
    }
  }

  /**
   * Gives nothing if the time runs out, which kills the processes, or if `kill` is called meanwhile.
   * Throws if one of them fails, since its library may never settle `work` then.
   */
  async withTimeout<T>(seconds: number, work: Promise<T>): Promise<T | undefined> {
    const stopped = new Promise<undefined>((resolve, reject) => {
      this.#fail = reject
      this.#stopWaiting = () => resolve(undefined)
    })
    const timer = setTimeout(this.#stopWaiting, seconds * 1000)
    const result = await Promise.race([work, stopped]).finally(() => clearTimeout(timer))
    if (!result) await this.kill()
    return result
  }

  async kill(): Promise<void> {
    this.#stopWaiting()
    const running = [...this.#children]
    this.#children.clear()
    // Its library may have told Node not to wait for a process.
    for (const child of running) child.ref()
    await Promise.all(running.map((child) => new Promise((exited) => child.once('exit', exited).kill('SIGKILL'))))
  }

  #add(child: ChildProcess): void {
    this.#children.add(child)
    child.once('spawn', () => {
      // A crash reaches us as an error. It need not also break a pipe, or print Dart's stack trace.
      child.stdin?.on('error', () => {})
      child.stderr?.removeAllListeners('data').resume()
    })
    child.once('error', (error) => this.#children.delete(child) && this.#fail(error))
    child.once('exit', (status, signal) => {
      if (!this.#children.delete(child) || status === 0) return
      // What it wrote before it ended may tell the cause better, so that is read first.
      const fail = this.#fail
      child.once('close', () => fail(new Error(`Its process ended with ${signal ?? `status ${status}`}.`)))
    })
  }
}
