import { build } from 'esbuild'
import { bundledFiles, noticesFor } from './notices.mjs'

/**
 * Bundles a script or stylesheet for browsers, and gives its text.
 * Scripts are classic ones, because module scripts load neither from file:// nor in a sandboxed frame.
 * A bundle ends with the licences of the packages in it, so that they go wherever a site goes.
 */
export async function browserBundle(file, options) {
  const { outputFiles, metafile } = await build({
    entryPoints: [file],
    bundle: true,
    minify: true,
    write: false,
    metafile: true,
    format: 'iife',
    target: ['chrome111', 'firefox115', 'safari16.4'],
    ...options,
  })
  const notices = noticesFor(bundledFiles(Object.values(metafile.outputs)))
  return outputFiles[0].text + notices.map((notice) => `/*! ${notice.replaceAll('*/', '* /')}\n*/\n`).join('')
}
