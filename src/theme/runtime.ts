import { escapeHtml } from '../support/html.ts'

// What Astro's compiler calls from a compiled component (see scripts/vite-config.mjs). Astro's own runtime is built to
// stream, so it buffers every expression, and it leaves an attribute unescaped when that looks like a URL with a query.

type Props = Record<string, unknown>
type Slots = Record<string, (() => Html) | undefined>

export type Component = (context: typeof CONTEXT, props: Props, slots: Slots) => Html

const CONTEXT = { createAstro: (_: unknown, props: Props): { props: Props } => ({ props }) }

class Html {
  constructor(readonly text: string) {}
}

function htmlOf(value: unknown): string {
  if (value instanceof Html) return value.text
  if (Array.isArray(value)) return value.map(htmlOf).join('')
  return value || value === 0 ? escapeHtml(String(value)) : ''
}

export function render(parts: TemplateStringsArray, ...values: unknown[]): Html {
  let text = parts[0] ?? ''
  for (let index = 0; index < values.length; index++) text += htmlOf(values[index]) + parts[index + 1]
  return new Html(text)
}

export function unescapeHTML(html: string): Html {
  return new Html(html)
}

export function addAttribute(value: unknown, name: string): Html {
  if (value === undefined || value === false) return new Html('')
  return new Html(value === true || value === '' ? ` ${name}` : ` ${name}="${escapeHtml(String(value))}"`)
}

export function spreadAttributes(attributes: Props): Html[] {
  return Object.entries(attributes).map(([name, value]) => addAttribute(value, name))
}

export function renderSlot(_: unknown, slot: Slots[string]): Html | undefined {
  return slot?.()
}

export const Fragment: Component = (_, __, slots) => render`${slots.default?.()}`

/** A component that is a string is the name of an element. */
export function renderComponent(
  _: unknown,
  __: string,
  component: Component | string,
  props: Props,
  slots: Slots = {},
): Html {
  if (typeof component !== 'string') return component(CONTEXT, props, slots)
  return render`<${component}${spreadAttributes(props)}>${slots.default?.()}</${component}>`
}

export function createComponent(component: Component): Component {
  return component
}

function nothing(): undefined {
  return undefined
}

// The theme has no scoped styles or bundled scripts to put in the head.
export { nothing as createAstro, nothing as maybeRenderHead, nothing as renderHead }

export function renderPart(component: Component, props: Props): string {
  return component(CONTEXT, props, {}).text
}

export function renderDocument(component: Component, props: Props): string {
  return `<!DOCTYPE html>${renderPart(component, props)}`
}
