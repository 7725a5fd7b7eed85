import { loadableUrl, loaded } from './assets.ts'

// The build puts each script in a <template>, so that none runs before the styles are there or outside the sandbox.
export const SCRIPT_TEMPLATE = 'template[data-script]'

function isDeferred({ content }: HTMLTemplateElement): boolean {
  return content.querySelector('script[defer], script[type=module]') !== null
}

async function run(template: HTMLTemplateElement): Promise<void> {
  const written = template.content.querySelector('script')
  if (!written || written.noModule) return
  const script = Object.assign(document.createElement('script'), { text: written.text })
  for (const { name, value } of written.attributes) script.setAttribute(name, value)
  const url = written.getAttribute('src')
  if (url) script.src = await loadableUrl(url)
  if (!template.isConnected) return
  template.replaceWith(script)
  if (url) await loaded(script)
}

/** Runs the scripts in the order that a browser would. */
export async function runScripts(): Promise<void> {
  const templates = [...document.querySelectorAll<HTMLTemplateElement>(SCRIPT_TEMPLATE)]
  for (const template of templates.sort((a, b) => Number(isDeferred(a)) - Number(isDeferred(b)))) await run(template)
}

/** The document has loaded before its scripts run, so the events that they wait for are fired again. */
export async function runScriptsAsOnLoad(): Promise<void> {
  if (!document.querySelector(SCRIPT_TEMPLATE)) return
  if (document.readyState !== 'complete') await new Promise((resolve) => addEventListener('load', resolve))
  await runScripts()
  document.dispatchEvent(new Event('DOMContentLoaded', { bubbles: true }))
  dispatchEvent(new Event('load'))
}
