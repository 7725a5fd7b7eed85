import path from 'node:path'
import { getViteConfig } from 'astro/config'
import { browserBundle } from './browser-bundle.mjs'

/** A Vite plugin that runs compiled components on the theme's own runtime, so that no part of Astro is shipped. */
function themeRuntime() {
  const runtime = path.join(import.meta.dirname, '../src/theme/runtime.ts')
  return {
    name: 'theme-runtime',
    enforce: 'post',
    transform(code, id) {
      if (!id.endsWith('.astro')) return null
      // A compiled component also holds the absolute path of its source, for Astro's error messages.
      const relative = code.replaceAll(id, path.basename(id))
      return { code: relative.replace(/(["'])astro\/compiler-runtime\1/, JSON.stringify(runtime)), map: null }
    },
  }
}

/** Vite settings that compile the source, Astro components included, without the repo's own Astro site. */
export function viteConfig(settings) {
  return getViteConfig(
    { ...settings, plugins: [themeRuntime(), browserBundle(), ...(settings.plugins ?? [])] },
    { configFile: false, logLevel: 'error', devToolbar: { enabled: false } },
  )
}
