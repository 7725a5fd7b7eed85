import type { ChildProcess } from 'node:child_process'

/** The processes of a native Sass. It cannot cancel a compile, so they are ended, and the next compile starts another. */
export class Processes {
  readonly #children = new Set<ChildProcess>()
  #giveUp = (): void => {}

  get isEmpty(): boolean {
    return this.#children.size === 0
  }

  add(child: ChildProcess): void {
    this.#children.add(child)
    child.once('spawn', () => {
      // A crash reaches us as an error. It need not also break a pipe, or print Dart's stack trace.
      child.stdin?.on('error', () => {})
      child.stderr?.removeAllListeners('data').resume()
    })
    for (const event of ['exit', 'error']) child.once(event, () => this.#children.delete(child))
  }

  /** Gives nothing if the time runs out, or they are stopped. */
  async within<T>(seconds: number, compiling: Promise<T>): Promise<T | undefined> {
    const stopped = new Promise<undefined>((resolve) => {
      this.#giveUp = () => resolve(undefined)
    })
    const timer = setTimeout(this.#giveUp, seconds * 1000)
    const result = await Promise.race([compiling, stopped]).finally(() => clearTimeout(timer))
    if (!result) await this.stop()
    return result
  }

  async stop(): Promise<void> {
    this.#giveUp()
    const running = [...this.#children]
    this.#children.clear()
    await Promise.all(running.map((child) => new Promise((ended) => child.once('exit', ended).kill('SIGKILL'))))
  }
}
