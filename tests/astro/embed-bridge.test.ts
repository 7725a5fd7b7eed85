import { runInNewContext } from 'node:vm'
import { expect, test } from 'vitest'
import { embedBridge } from '../../src/astro/embed-bridge.ts'

test.each([
  ['Node.js/22', 'export const prerender = true'],
  ['Cloudflare-Workers', "prerenderEnvironment: 'node'"],
])('an embed that runs apart from the build, in %s, says what to change', (userAgent, advice) => {
  const { plugin, close } = embedBridge(async () => '')
  const module = plugin.load(plugin.resolveId('virtual:sassfolio/embed'))
  close()
  expect(() => runInNewContext(`${module.replace('export ', '')}; render({})`, { navigator: { userAgent } })).toThrow(
    advice,
  )
})
