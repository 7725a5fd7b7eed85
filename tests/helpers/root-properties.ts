import { analyze } from '../../src/pipeline/analyze.ts'
import { isRootRule } from '../../src/tokens/cascade.ts'
import { open } from './browser.ts'

const withoutSpace = (value) => value.replace(/\/\*.*?\*\/|\s/g, '')

/** The value of each custom property of the root element: as the library's data has it, and as Chromium computes it. */
export async function rootProperties(options) {
  const { library, evaluation } = await analyze(options)
  const ours = library.properties.flatMap(({ name, values: [main], registration }) => {
    if (!main || !isRootRule({ selectors: main.selector.split(/, (?![^()]*\))/), conditions: main.conditions ?? [] }))
      return registration?.initialValue ? [[name, registration.initialValue]] : []
    const value = main.resolved ?? main.value
    return /var\(|^(initial|inherit|unset)$/.test(value) ? [] : [[name, value]]
  })

  const { page } = await open('about:blank')
  const computed = await page.evaluate((css) => {
    const sheet = new CSSStyleSheet()
    sheet.replaceSync(css.replace(/@font-face\s*\{[^}]*\}/g, ''))
    document.adoptedStyleSheets = [sheet]
    const style = getComputedStyle(document.documentElement)
    return [...style].filter((name) => name.startsWith('--')).map((name) => [name, style.getPropertyValue(name)])
  }, evaluation.stylesheet.css)

  // Chromium writes the `0` of a property that is registered as a length with a unit.
  const isRegistered = (name) => evaluation.stylesheet.css.includes(`@property ${name} `)
  const normalized = (name, value) => (value === '0px' && isRegistered(name) ? '0' : value)
  const comparable = (pairs) =>
    Object.fromEntries(
      pairs.map(([name, value]) => [name, normalized(name, withoutSpace(value))]).filter(([, value]) => value),
    )
  return { ours: comparable(ours), chromium: comparable(computed) }
}
