import { defineConfig } from 'astro/config'
import sassfolio from 'sassfolio/astro'

export default defineConfig({
  outDir: 'site',
  integrations: [sassfolio({ prefix: '/' })],
})
