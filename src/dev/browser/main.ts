import { libraryStyler, updateFrames } from './frames.ts'
import { EVENTS_PATH, type News } from './news.ts'
import { showProblems } from './overlay.ts'
import { PagePatcher } from './patch.ts'

const script = document.currentScript as HTMLScriptElement
const root = new URL('..', script.src)
const patcher = new PagePatcher(document.documentElement)
const styleLibrary = libraryStyler(script.dataset.css)
let shown = script.dataset.edition
let updating = Promise.resolve()
let events: EventSource | undefined

/** A reload keeps the scroll position too, so it is the answer to whatever a patch cannot do. */
async function update({ edition, follows, frames }: Extract<News, { type: 'edition' }>): Promise<void> {
  if (edition === shown) return
  if (follows === undefined || follows !== shown) return location.reload()
  const response = await fetch(location.href)
  const next = new DOMParser().parseFromString(await response.text(), 'text/html')
  if (!response.ok || !patcher.patch(next.documentElement)) return location.reload()
  shown = edition
  updateFrames(frames, root)
  document.dispatchEvent(new Event('sassfolio:update'))
}

function receive({ data }: MessageEvent<string>): void {
  const news: News = JSON.parse(data)
  if (news.type === 'css' || news.type === 'fonts') styleLibrary(news)
  else if (news.type === 'problems') showProblems(news.errors, news.findings)
  // A fetch fails when the server has stopped. Its next start brings another edition.
  else updating = updating.then(() => update(news)).catch(() => {})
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
