import type { CompiledSelector } from '../model/evaluation.ts'
import type { LibraryTheme, LibraryThemes } from '../model/frame.ts'
import { groupBy } from '../support/group-by.ts'

type ThemeSwitch = LibraryTheme['switches'][number]

/** A selector that starts with one class or attribute, alone or on the root: `html.dark .tag`, `:root:where(.dark)`. */
const LEADING_SWITCH =
  /^(html|:root|body)?(?::(?:where|is)\()?(?:\.([\w-]+)|\[([\w-]+)(?:[~*]?=["']?([\w-]+)["']?)?\])\)?(?:$|[\s>]+(.+))/
const ROOT = /^(?::where\()?(?:html|:root|body)\b[^\s>+~]*$/
const THEME_WORD = /(?:^|-)(?:theme|scheme|mode)(?:-|$)/
const SCHEME_WORD = /(?:^|-)(?:dark|night|light)(?:-|$)/
/** After a short prefix, and so not a modifier of a component, as `.card--theme-dark` is. */
const THEME_CLASS = /^(?:[a-z\d]{1,4}-){0,2}(?:theme-{1,2}[\w-]+|[a-z]+-theme|(?:dark|light)-mode)$|^dark$/
/** A class that sets this many of the root's colours is a theme, whatever its name. */
const MANY_COLORS = 10
const COLOR = /^(?:#|rgb|hsl|hwb|(?:ok)?l(?:ab|ch)\()/

interface Candidate extends ThemeSwitch {
  isTheme: boolean
  scheme?: string
}

/** `rootProperties` are the custom properties that the root has without any theme. */
function candidateOf({ selector, declarations }: CompiledSelector, rootProperties: Set<string>): Candidate | undefined {
  const [, root, className, attribute = 'class', value = className ?? '', rest] = LEADING_SWITCH.exec(selector) ?? []
  if (!value && attribute === 'class') return undefined
  const own = rest ? [] : declarations
  const overridden = own.filter(([property]) => rootProperties.has(property))
  const words = attribute === 'class' ? value : `${attribute}-${value}`
  const isNamedTheme = attribute === 'class' ? THEME_CLASS.test(value) : THEME_WORD.test(attribute)
  const isTheme =
    (isNamedTheme && (overridden.length > 0 || SCHEME_WORD.test(words) || /theme/.test(attribute))) ||
    (SCHEME_WORD.test(words) && (root !== undefined || overridden.length > 1)) ||
    (THEME_WORD.test(words) && root !== undefined && overridden.length > 0) ||
    overridden.filter(([, text]) => COLOR.test(text)).length >= MANY_COLORS
  const scheme = own.find(([property]) => property.endsWith('color-scheme'))?.[1]
  return { element: root === 'body' ? 'body' : 'html', attribute, value, isTheme, scheme }
}

/** `.kit-theme-dark`, `.is-dark` and `[data-theme=dark]` are all called `dark`. */
function nameOf({ attribute, value }: ThemeSwitch): string {
  const name = (value || attribute).replace(/^.*(?:theme-+|--)|^(?:is|data)-|-(?:theme|mode)$/g, '')
  return name || value
}

function themeOf(name: string, candidates: Candidate[]): LibraryTheme {
  const stated = candidates.find(({ scheme }) => scheme === 'dark' || scheme === 'light')?.scheme
  const word = stated ?? SCHEME_WORD.exec(name)?.[0]
  const distinct = new Map(candidates.map((one) => [`${one.element} ${one.attribute} ${one.value}`, one]))
  return {
    name,
    scheme: word === undefined ? undefined : word.includes('light') ? 'light' : 'dark',
    switches: [...distinct.values()].map(({ element, attribute, value }) => ({ element, attribute, value })),
  }
}

function followsSystemScheme({ selector, conditions, declarations }: CompiledSelector): boolean {
  const isDark = conditions.some((condition) => /prefers-color-scheme:\s*dark/.test(condition))
  return (isDark && ROOT.test(selector)) || declarations.some(([, value]) => value.includes('light-dark('))
}

/** The themes that the compiled CSS offers. A frame sets `prefers-color-scheme` by itself. */
export function findThemes(selectors: CompiledSelector[]): LibraryThemes {
  const atRoot = selectors.filter(({ selector }) => /^(?::where\()?(?:html|:root|body)\)?$/.test(selector))
  const properties = atRoot.flatMap(({ declarations }) => declarations.map(([property]) => property))
  const rootProperties = new Set(properties.filter((property) => property.startsWith('--')))
  const candidates = selectors.flatMap((selector) => candidateOf(selector, rootProperties) ?? [])
  const byName = groupBy(
    candidates.filter(({ isTheme }) => isTheme),
    nameOf,
  )
  const themes = [...byName].map(([name, switches]) => themeOf(name, switches))
  const plainest = (scheme: string): LibraryTheme | undefined =>
    themes.find(({ name }) => name === scheme) ?? themes.find((theme) => theme.scheme === scheme)
  const dark = plainest('dark')
  const light = dark && themes.find(({ name }) => name === 'light')
  return {
    light,
    dark,
    others: themes.filter((theme) => theme !== dark && theme !== light),
    hasDarkScheme: dark !== undefined || selectors.some(followsSystemScheme),
  }
}
