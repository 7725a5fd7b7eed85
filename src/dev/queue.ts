export interface Queue {
  /** Runs the job now, or once more when the run in hand ends. */
  request(): void
  idle(): Promise<void>
}

/** Runs a job one at a time. Requests that pile up during a run lead to one more run. The job must not throw. */
export function createQueue(job: () => Promise<void>): Queue {
  let wanted = false
  let running: Promise<void> | undefined
  async function drain(): Promise<void> {
    while (wanted) {
      wanted = false
      await job()
    }
    running = undefined
  }
  return {
    request() {
      wanted = true
      running ??= drain()
    },
    idle: async () => running,
  }
}
