// Astro 5 leaves an attribute unescaped when its value is an http(s) URL with an `&`, so a `"` in a user's URL would
// end the attribute. Every compiled component imports Astro's runtime through this module (see scripts/loaders.mjs),
// which wraps the three functions that write attributes and leaves the rest as they are.
import * as astro from 'astro/compiler-runtime'

export * from 'astro/compiler-runtime'

type Attributes = Record<string, unknown>

function isHttpUrl(text: string): boolean {
  return URL.canParse(text) && /^https?:$/.test(new URL(text).protocol)
}

/** Astro makes its exception only for strings. It turns an array into the text of its items, and escapes that. */
function escapable(value: unknown, name: string): unknown {
  if (typeof value !== 'string' || !value.includes('&') || !isHttpUrl(value)) return value
  // For `style`, Astro takes an array to be a pair: an object of declarations, and the text that follows them.
  return name === 'style' ? [{}, value] : [value]
}

function allEscapable(attributes: Attributes = {}): Attributes {
  return Object.fromEntries(Object.entries(attributes).map(([name, value]) => [name, escapable(value, name)]))
}

export const addAttribute: typeof astro.addAttribute = (value, name, ...rest) =>
  astro.addAttribute(escapable(value, name), name, ...rest)

export const spreadAttributes: typeof astro.spreadAttributes = (attributes, ...rest) =>
  astro.spreadAttributes(allEscapable(attributes), ...rest)

/** A component that is a string is the name of an element, and its props are attributes. */
export const renderComponent: typeof astro.renderComponent = (result, name, component, props, slots) =>
  astro.renderComponent(result, name, component, typeof component === 'string' ? allEscapable(props) : props, slots)
