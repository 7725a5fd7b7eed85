import { t } from '../../../support/labels/browser.ts'
import type { Jobs, Settings, WorkerReply, WorkerRequest } from '../protocol.ts'
import { siteUrl } from '../site.ts'

const MIN_GRACE_MS = 1500
const NOT_LOADED = t('editor.sassNotLoaded')
const BLOCKED_BY_POLICY =
  "Sass cannot start: the site's Content-Security-Policy must allow 'unsafe-eval' for assets/sass-worker.*.js."

/** A job that was ended from outside, so that Sass gave no result for it. */
export class Stopped extends Error {}

/** Runs one job at a time in a worker, which it starts on first use and again after a job that had to be stopped. */
export class SassWorker {
  /** The milliseconds that the last good compile of the library took. */
  pace = 0
  private worker?: Worker
  private started?: Promise<unknown>
  private job?: { since: number; reject(error: Error): void }
  private readonly settings: Settings

  constructor(settings: Settings) {
    this.settings = settings
  }

  async run<Job extends keyof Jobs>(job: Job, request: Jobs[Job]['request']): Promise<Jobs[Job]['reply']> {
    await this.start()
    const since = performance.now()
    const { limit } = this.settings
    const timer = setTimeout(() => this.stop(t('editor.sassTimeout', { seconds: limit })), Number(limit) * 1000)
    try {
      const reply = await this.post({ job, ...request } as WorkerRequest, since)
      if (job === 'library') this.pace = performance.now() - since
      return reply as Jobs[Job]['reply']
    } finally {
      clearTimeout(timer)
    }
  }

  /** The running job's result is no longer wanted. A new worker is slow at first, so an ordinary job may finish. */
  abandon(): void {
    const { job } = this
    if (!job?.since) return
    const grace = Math.max(MIN_GRACE_MS, this.pace * 3) - (performance.now() - job.since)
    setTimeout(() => this.job === job && this.stop(t('editor.sassStopped')), grace)
  }

  private start(): Promise<unknown> {
    const { worker, sources } = this.settings
    this.worker ??= new Worker(siteUrl(worker))
    this.started ??= this.post({ job: 'start', sources: siteUrl(sources) }, 0).catch((error: Error) => {
      this.stop('')
      throw new Stopped(error.message === BLOCKED_BY_POLICY ? BLOCKED_BY_POLICY : NOT_LOADED)
    })
    return this.started
  }

  private post(request: WorkerRequest, since: number): Promise<unknown> {
    const worker = this.worker as Worker
    return new Promise((resolve, reject) => {
      this.job = { since, reject }
      worker.onerror = ({ message }) =>
        this.stop(/EvalError|unsafe-eval/.test(message) ? BLOCKED_BY_POLICY : t('editor.sassCrashed'))
      worker.onmessage = ({ data }: MessageEvent<WorkerReply>) => {
        this.job = undefined
        if ('error' in data) reject(new Error(data.error))
        else resolve(data.reply)
      }
      worker.postMessage(request)
    })
  }

  private stop(reason: string): void {
    this.worker?.terminate()
    this.job?.reject(new Stopped(reason))
    this.worker = this.started = this.job = undefined
  }
}
