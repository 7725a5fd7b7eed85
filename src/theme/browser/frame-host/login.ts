import { escapeHtml } from '../../../support/html.ts'
import { assetFor } from './assets.ts'
import { LOADER } from './loader.ts'
import { reloadFrame } from './reload.ts'

// A sandboxed frame's requests carry no cookie, so behind a login it cannot load even its own script. The page then
// fetches the frame's document and hands it over as `srcdoc`, which keeps the sandbox.

const FRAME_SCRIPT = /<script src="\.\.\/assets\/(frame\.\w+\.js)"><\/script>/

let needsLogin: Promise<boolean> | undefined
const scriptNames = new WeakMap<HTMLIFrameElement, string>()

async function frameDocument(url: string, settings: RequestInit = {}): Promise<string | undefined> {
  const response = await fetch(url, { mode: 'same-origin', ...settings }).catch(() => undefined)
  const text = await response?.text()
  // A server may answer with its login page, whatever the status.
  return text && FRAME_SCRIPT.test(text) ? text : undefined
}

/** For a frame whose script has not been heard from. */
export async function loadThroughPage(frame: HTMLIFrameElement): Promise<void> {
  const scriptName = scriptNames.get(frame)
  if (scriptName) return frame.contentWindow?.postMessage(await assetFor(frame, scriptName), '*')
  needsLogin ??= frameDocument(frame.src, { credentials: 'omit', cache: 'no-store' }).then((text) => !text)
  const text = (await needsLogin) && (await frameDocument(frame.src))
  if (!text || scriptNames.has(frame)) return
  scriptNames.set(frame, FRAME_SCRIPT.exec(text)?.[1] ?? '')
  reloadFrame(
    frame,
    text.replace(FRAME_SCRIPT, () => `<base href="${escapeHtml(frame.src)}"><script>${LOADER}</script>`),
  )
}
