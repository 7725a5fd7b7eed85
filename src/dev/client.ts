import type { Feature } from '../model/site-file.ts'
import { hashedAsset } from '../support/hash.ts'
import scriptText from './browser/main.ts?bundle'
import stylesheetText from './browser/overlay.css?bundle'

/** The script by which an open page follows the server. It is told which snapshot and which CSS the page came with. */
export function devClient(settings: { snapshot?: string; css?: string } = {}): Feature {
  const script = hashedAsset('dev.js', scriptText)
  const stylesheet = hashedAsset('dev.css', stylesheetText)
  return { files: [script, stylesheet], script: script.path, stylesheet: stylesheet.path, settings }
}

/** Stands in for every page that cannot be made, to show why, and to reload when it can. */
export function waitingPage({ script, stylesheet, settings }: Feature, root: string): string {
  const snapshot = settings.snapshot ? ` data-snapshot="${settings.snapshot}"` : ''
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="color-scheme" content="light dark">
<title>Sassfolio</title>
<link rel="stylesheet" href="${encodeURI(root)}${stylesheet}">
<script defer src="${encodeURI(root)}${script}"${snapshot}></script>
<p>The site cannot be built yet. It will appear here when the error is fixed.</p>
`
}
