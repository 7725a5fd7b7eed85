import { getViteConfig } from 'astro/config'
import { browserBundle } from './browser-bundle.mjs'

/** Vite settings that compile the source, Astro components included, without the repo's own Astro site. */
export function viteConfig(settings) {
  return getViteConfig(
    { ...settings, plugins: [browserBundle(), ...(settings.plugins ?? [])] },
    { configFile: false, logLevel: 'error', devToolbar: { enabled: false } },
  )
}
