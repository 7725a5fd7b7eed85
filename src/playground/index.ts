import type { Feature, SiteFile } from '../model/site-file.ts'
import { hashedAsset } from '../support/hash.ts'
import editorStyles from './browser/editor/editor.css?bundle'
import editorScript from './browser/editor/main.ts?bundle'
import workerScript from './browser/engine/worker.ts?bundle-sass'
import pageScript from './browser/main.ts?bundle'
import { type PlaygroundInput, sourceBundle } from './bundle.ts'

/** It has no hash in its name, so that it need not be made before it is asked for. The worker revalidates it. */
const SOURCES = 'playground.json'

function whyUnavailable({ reading, evaluation, options }: PlaygroundInput): string | undefined {
  if (!evaluation.stylesheet) return 'Live editing is off: this library does not compile on its own.'
  if (options.importers?.length)
    return 'Live editing is off: this library has custom importers, which run only in its build.'
  const texts = [options.prelude ?? '', ...reading.files.map(({ text }) => text)]
  const called = Object.keys(options.functions ?? {})
    .map((signature) => signature.replace(/\s*\(.*/s, ''))
    .find((name) => texts.some((text) => text.includes(`${name}(`)))
  return called && `Live editing is off: this library calls ${called}(), a custom function that runs only in its build.`
}

/** Editing in the browser. Pages load a small script, which fetches the rest when a reader starts to edit. */
export function playgroundFeature(input: PlaygroundInput): Feature {
  const script = hashedAsset('customize.js', pageScript)
  const editor = hashedAsset('editor.js', editorScript)
  const styles = hashedAsset('editor.css', editorStyles)
  const base = {
    script: script.path,
    files: [script, editor, styles],
    settings: { editor: editor.path, styles: styles.path },
  }
  const { stylesheet } = input.evaluation
  const unavailable = whyUnavailable(input)
  if (unavailable || !stylesheet) return { ...base, settings: { ...base.settings, unavailable: unavailable ?? '' } }

  const worker = hashedAsset('sass-worker.js', workerScript)
  const sources: SiteFile = { path: SOURCES, content: () => JSON.stringify(sourceBundle(input, stylesheet)) }
  return {
    script: script.path,
    files: [...base.files, worker, sources],
    settings: { ...base.settings, worker: worker.path, sources: SOURCES, limit: String(input.options.timeout) },
  }
}
