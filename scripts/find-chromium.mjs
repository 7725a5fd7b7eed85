import { existsSync } from 'node:fs'
import { chromium } from 'playwright-core'
import { onPath } from './on-path.mjs'

/** The browser that CHROMIUM names, one on PATH, or Playwright's own download. */
export function findChromium() {
  const candidates = [
    process.env.CHROMIUM,
    ...onPath('chromium', 'chromium-browser', 'google-chrome'),
    chromium.executablePath(),
  ]
  return candidates.find((file) => file && existsSync(file))
}
