import { libraryStyler, updateFrames } from './frames.ts'
import { type DevMessage, EVENTS_PATH } from './messages.ts'
import { showProblems } from './overlay.ts'
import { PagePatcher } from './patch.ts'

const script = document.currentScript as HTMLScriptElement
const root = new URL('..', script.src)
const patcher = new PagePatcher(document.documentElement)
const styleLibrary = libraryStyler(script.dataset.css)
let shown = script.dataset.snapshot
let updating = Promise.resolve()
let events: EventSource | undefined

/** A reload keeps the scroll position too, so it is the answer to whatever a patch cannot do. */
async function update({ snapshot, previous, frames }: Extract<DevMessage, { type: 'snapshot' }>): Promise<void> {
  if (snapshot === shown) return
  if (previous === undefined || previous !== shown) return location.reload()
  const response = await fetch(location.href)
  const next = new DOMParser().parseFromString(await response.text(), 'text/html')
  if (!response.ok || !patcher.patch(next.documentElement)) return location.reload()
  shown = snapshot
  updateFrames(frames, root)
  document.dispatchEvent(new Event('sassfolio:update'))
}

function receive({ data }: MessageEvent<string>): void {
  const message: DevMessage = JSON.parse(data)
  if (message.type === 'css' || message.type === 'fonts') styleLibrary(message)
  else if (message.type === 'problems') showProblems(message.errors, message.findings)
  // A fetch fails when the server has stopped. Its next start brings another snapshot.
  else updating = updating.then(() => update(message)).catch(() => {})
}

/** A browser opens six connections to a host, so hidden tabs must not each hold one. */
function listenWhileVisible(): void {
  events?.close()
  if (document.hidden) return
  events = new EventSource(new URL(EVENTS_PATH, root))
  events.addEventListener('message', receive)
}

document.addEventListener('visibilitychange', listenWhileVisible)
listenWhileVisible()
