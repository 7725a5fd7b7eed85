import { memoize } from '../../../support/memoize.ts'

/** A file that the build named by its content. */
const HASHED_NAME = /^[^/\\?#%]*\.[\da-f]{10}\.\w+$/

const download = memoize(async (url: string): Promise<Blob | undefined> => {
  const response = await fetch(url, { mode: 'same-origin' }).catch(() => undefined)
  return response?.ok ? response.blob() : undefined
})

/**
 * Downloads a file for a frame. The request carries the reader's cookies and a demo's script can choose the name, so
 * nothing but the site's assets may be asked for.
 */
export async function assetFor(frame: HTMLIFrameElement, name: unknown): Promise<Blob | undefined> {
  const isAsset = typeof name === 'string' && HASHED_NAME.test(name)
  return isAsset ? download(new URL(`../assets/${name}`, frame.src).href) : undefined
}
