import { existsSync } from 'node:fs'
import { chromium } from 'playwright-core'
import { onPath } from './on-path.mjs'

/**
 * The browser that CHROMIUM names, one on PATH, or Playwright's own download. The headless shell comes first, since the
 * full browser loads its own interface for each new context.
 */
export function findChromium() {
  const candidates = [
    process.env.CHROMIUM,
    ...onPath('chromium-headless-shell', 'chromium', 'chromium-browser', 'google-chrome'),
    chromium.executablePath(),
  ]
  return candidates.find((file) => file && existsSync(file))
}
