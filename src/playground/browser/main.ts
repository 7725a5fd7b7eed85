import { all, button, element } from '../../support/dom.ts'
import type { Settings } from './protocol.ts'
import { LINK_PREFIX, readShelf, siteUrl } from './site.ts'

const settings = document.currentScript?.dataset as unknown as Settings
const NOTHING_TO_SET = 'Nothing to customize: only a public variable with !default can be set.'
const notServed =
  location.protocol === 'file:' ? 'Editing needs this site to be served over HTTP, not opened as a file.' : undefined
let editor: Promise<unknown> | undefined
let loaded = false

function attach(tag: HTMLElement): Promise<unknown> {
  return new Promise((resolve, reject) => {
    tag.addEventListener('load', resolve)
    tag.addEventListener('error', reject)
    document.head.append(tag)
  })
}

async function loadEditor(): Promise<void> {
  const script = element('script', { src: siteUrl(settings.editor) })
  Object.assign(script.dataset, settings)
  editor ??= Promise.all([
    attach(element('link', { rel: 'stylesheet', href: siteUrl(settings.styles) })),
    attach(script),
  ])
  await editor
  loaded = true
}

function note(text: string): HTMLElement {
  const made = element('small', { 'data-playground-note': '' }, text)
  made.style.cssText = 'color:var(--sf-muted);font:400 .8125rem/1.4 var(--sf-font)'
  return made
}

/** Its first click fetches the editor, and is then repeated for the editor to hear. */
function opener(label: string, attribute: string, style: string): HTMLButtonElement {
  const made = button(label, () => {}, { class: style, 'aria-pressed': 'false', [attribute]: '' })
  made.addEventListener('click', (event) => {
    if (loaded) return
    event.stopImmediatePropagation()
    if (made.ariaBusy) return
    made.ariaBusy = 'true'
    loadEditor().then(
      () => {
        made.ariaBusy = null
        made.click()
      },
      () => made.replaceWith(note('The editor did not load. Reload the page to try again.')),
    )
  })
  return made
}

function whyNoSass(): string | undefined {
  return notServed ?? settings.unavailable
}

function followChanges(): void {
  const changed = location.hash.startsWith(LINK_PREFIX) || readShelf('sessionStorage') || readShelf('localStorage')
  if (changed && !whyNoSass()) void loadEditor()
}

function offerEditing(): void {
  for (const old of all('[data-playground-note], [data-edit-button], [data-customize-button]')) old.remove()
  const slot = document.querySelector('[data-customize]')
  const fixed = document.querySelector('tr[data-configurable]') ? undefined : NOTHING_TO_SET
  const obstacle = whyNoSass() ?? fixed
  slot?.append(obstacle ? note(obstacle) : opener('Customize', 'data-customize-button', 'sf-button'))
  let explained = Boolean(slot)
  for (const figure of all('figure:has([data-source=html], [data-source=scss], [data-source=sass])')) {
    const reason = figure.querySelector('[data-source=html]') ? notServed : whyNoSass()
    if (!reason) figure.querySelector('[data-actions]')?.prepend(opener('Edit', 'data-edit-button', 'sf-tool'))
    else if (!explained) figure.after(note(reason))
    explained ||= Boolean(reason)
  }
}

offerEditing()
followChanges()
for (const event of ['hashchange', 'storage', 'pageshow']) addEventListener(event, followChanges)
// The dev server has patched the page, and a running editor would hold the old rows and sources.
document.addEventListener('sassfolio:update', () => (editor ? location.reload() : offerEditing()))
