import { all } from '../../../support/dom.ts'
import { t } from '../../../support/labels/browser.ts'
import type { Change, CompiledLibrary, Settings } from '../protocol.ts'
import { LINK_PREFIX, storageKey } from '../site.ts'
import { changesInLink, keyOf, type VariablePath, writeChanges } from './changes.ts'
import { Figure } from './figure.ts'
import { Frames } from './frames.ts'
import { Panel } from './panel.ts'
import { isPropertyChange, propertyCss } from './properties.ts'
import { PropertyRow } from './property-row.ts'
import { Row } from './row.ts'
import { SassWorker } from './sass-worker.ts'
import { applyEdits, Session } from './session.ts'
import { Store } from './store.ts'

const settings = document.currentScript?.dataset as unknown as Settings
const canCompile = !settings.unavailable
const store = new Store()
const frames = new Frames()
const rows = all('tr[data-variable]').map((row) => new Row(row))
const propertyRows = all('tr[data-property][data-selector]').map((row) => new PropertyRow(row))
const figures: Figure[] = all('figure[data-demo], figure[data-example]').map((element) => {
  const figure: Figure = new Figure(element, canCompile, {
    onMarkup: (html) => frames.restyle(element, { html }),
    onSass: () => session.editExample(figure),
    onCss: () => restyleWith(figure),
  })
  return figure
})
const panel = new Panel(frames, {
  reset() {
    store.save([])
    applyStored()
  },
  keep() {
    store.keepShared()
    showStored(false)
  },
})
const session = new Session(new SassWorker(settings), {
  watched: [...new Set(rows.map((row) => row.target.variable))],
  examples: figures.filter((figure) => figure.hasSass),
  showLibrary,
  showFailure: (message) => panel.showProblem(message),
  showProblem: (target, message) => rows.find((row) => keyOf(row.target) === keyOf(target))?.showProblem(message),
  showBusy: (busy) => panel.showBusy(busy),
})
/** The stored changes that the page shows, to tell when another tab or page has replaced them. */
let shown = '[]'

/** A demo is styled by its own Sass, or else by the examples of its item. */
function restyleWith(changed: Figure): void {
  const { item } = changed.element.dataset
  const related = figures.filter((figure) => figure === changed || (item && figure.element.dataset.item === item))
  for (const demo of related.filter((figure) => 'demo' in figure.element.dataset)) {
    const sources = demo.hasSass ? [demo] : related.filter((figure) => figure.hasSass)
    const isRecompiled = sources.some((figure) => figure.demoCss !== undefined)
    const css = sources.map((figure) => figure.demoCss ?? figure.builtCss).join('\n')
    frames.restyle(demo.element, { demoCss: isRecompiled ? css : null })
  }
}

function showStored(rewriteFields: boolean): void {
  const { changes, shared, own } = store
  const values = new Map(changes.map((change) => [keyOf(change), change.value]))
  for (const row of [...rows, ...propertyRows]) row.showChange(values.get(keyOf(row.target)), rewriteFields)
  frames.restyleAll({ propertyCss: propertyCss(changes.filter(isPropertyChange)) })
  panel.showChanges(changes, shared, own.length)
  shown = writeChanges(changes)
}

function showLibrary(result: CompiledLibrary | undefined): void {
  const compiled = result?.changes.length ? result : undefined
  frames.restyleAll({ libraryCss: compiled?.demoCss ?? null })
  const computed = new Map(
    Object.entries(compiled?.computed ?? {}).flatMap(([variable, values]) =>
      values.map((value) => [keyOf({ variable, path: value.path }), value] as const),
    ),
  )
  for (const row of rows) row.showComputed(computed.get(keyOf(row.target)))
  panel.showCompiled(compiled)
  if (!result) return
  if (result.dropped > 0) panel.showNotice(t('link.dropped', { count: result.dropped }))
  saveChanges([...result.changes, ...store.changes.filter(isPropertyChange)])
}

/** A custom property needs no compile, so its change is kept and shown at once. */
function editProperty(target: VariablePath, change?: Change): void {
  saveChanges(applyEdits(store.changes, [change ?? target]))
}

function saveChanges(changes: Change[]): void {
  const { shared } = store
  if (writeChanges(changes) !== shown) store.save(changes)
  // Once the last change from a link is undone, the reader's own changes apply again.
  if (shared && !store.shared) applyStored()
  else showStored(false)
}

function applyStored(): void {
  showStored(true)
  if (canCompile) session.replace(store.changes.filter((change) => !isPropertyChange(change)))
}

function receiveLink(): void {
  const { hash, pathname, search } = location
  if (!hash.startsWith(LINK_PREFIX)) return
  // A reload would otherwise bring back changes that the reader has discarded.
  history.replaceState(history.state, '', pathname + search)
  try {
    const changes = changesInLink(hash)
    if (writeChanges(changes) !== writeChanges(store.changes)) store.receive(changes)
    panel.open(true)
  } catch (error) {
    panel.showNotice(`${t('link.refused')} ${(error as Error).message}`)
  }
}

function syncWithStorage(): void {
  receiveLink()
  if (writeChanges(store.changes) !== shown) applyStored()
}

function onToggle(toggle: HTMLElement, act: (on: boolean) => void): void {
  toggle.addEventListener('click', () => {
    const on = toggle.ariaPressed !== 'true'
    toggle.ariaPressed = String(on)
    act(on)
  })
}

for (const toggle of all('[data-customize-button]')) {
  onToggle(toggle, (on) => {
    for (const row of rows) row.customize(on, session)
    panel.open(on)
    if (on) session.warmUp()
  })
}
for (const toggle of all('[data-properties-button]')) {
  onToggle(toggle, (on) => {
    for (const row of propertyRows) row.customize(on, editProperty)
    panel.open(on)
  })
}
if (document.querySelector('[data-theme-page]')) {
  for (const row of canCompile ? rows : []) row.customize(true, session)
  for (const row of propertyRows) row.customize(true, editProperty)
  panel.open(true)
  // Sass is a large download, which a reader who only looks or changes custom properties is spared.
  for (const row of canCompile ? all('tr[data-variable]') : []) row.addEventListener('focusin', () => session.warmUp())
}
for (const figure of figures) {
  for (const toggle of all('[data-edit-button]', figure.element)) onToggle(toggle, (on) => figure.open(on))
}
syncWithStorage()
for (const event of ['hashchange', 'pageshow']) addEventListener(event, syncWithStorage)
// Tabs in the background wait until they are seen, so that one edit does not start a compile in each.
addEventListener('storage', ({ key }) => key === storageKey() && !document.hidden && syncWithStorage())
document.addEventListener('visibilitychange', () => document.hidden || syncWithStorage())
