import { all, button, element } from '../../support/dom.ts'
import { t } from '../../support/labels/browser.ts'
import type { Settings } from './protocol.ts'
import { LINK_PREFIX, readStorage, siteUrl } from './site.ts'

const settings = document.currentScript?.dataset as unknown as Settings
const NOTHING_TO_SET = t('editor.nothingToSet')
const notServed = location.protocol === 'file:' ? t('editor.notServed') : undefined
const isThemePage = document.querySelector('[data-theme-page]') !== null
let editor: Promise<unknown> | undefined
let loaded = false

function loadResource(tag: HTMLElement): Promise<unknown> {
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
    loadResource(element('link', { rel: 'stylesheet', href: siteUrl(settings.styles) })),
    loadResource(script),
  ])
  await editor
  loaded = true
}

function note(text: string): HTMLElement {
  const node = element('small', { 'data-playground-note': '' }, text)
  node.style.cssText = 'color:var(--sf-muted);font:400 .8125rem/1.4 var(--sf-font)'
  return node
}

/** The first click loads the editor, and is then repeated so that the editor's listener gets it. */
function editorButton(label: string, attribute: string, style: string): HTMLButtonElement {
  const node = button(label, () => {}, { class: style, 'aria-pressed': 'false', [attribute]: '' })
  node.addEventListener('click', (event) => {
    if (loaded) return
    event.stopImmediatePropagation()
    if (node.ariaBusy) return
    node.ariaBusy = 'true'
    loadEditor().then(
      () => {
        node.ariaBusy = null
        node.click()
      },
      () => node.replaceWith(note(t('editor.notLoaded'))),
    )
  })
  return node
}

function sassUnavailableReason(): string | undefined {
  return notServed ?? settings.unavailable
}

function loadEditorIfNeeded(): void {
  const changed = location.hash.startsWith(LINK_PREFIX) || readStorage('sessionStorage') || readStorage('localStorage')
  if ((changed || isThemePage) && !notServed) void loadEditor()
}

function addEditorButtons(): void {
  for (const old of all(
    '[data-playground-note], [data-edit-button], [data-customize-button], [data-properties-button]',
  ))
    old.remove()
  const slot = document.querySelector('[data-customize]')
  const fixed = document.querySelector('tr[data-configurable]') ? undefined : NOTHING_TO_SET
  const unavailable = sassUnavailableReason() ?? fixed
  if (unavailable) slot?.append(note(unavailable))
  else if (!isThemePage) slot?.append(editorButton(t('editor.customize'), 'data-customize-button', 'sf-button'))
  const properties = document.querySelector('tr[data-property][data-selector]')?.closest('table')
  if (notServed && !slot) properties?.before(note(notServed))
  else if (!notServed && !isThemePage)
    properties?.before(editorButton(t('editor.changeProperties'), 'data-properties-button', 'sf-button'))
  let explained = Boolean(slot)
  for (const figure of all('figure:has([data-source=html], [data-source=scss], [data-source=sass])')) {
    const reason = figure.querySelector('[data-source=html]') ? notServed : sassUnavailableReason()
    if (!reason)
      figure.querySelector('[data-actions]')?.prepend(editorButton(t('editor.edit'), 'data-edit-button', 'sf-tool'))
    else if (!explained) figure.after(note(reason))
    explained ||= Boolean(reason)
  }
}

addEditorButtons()
loadEditorIfNeeded()
for (const event of ['hashchange', 'storage', 'pageshow']) addEventListener(event, loadEditorIfNeeded)
// The dev server has patched the page, and a running editor would hold the old rows and sources.
document.addEventListener('sassfolio:update', () => (editor ? location.reload() : addEditorButtons()))
