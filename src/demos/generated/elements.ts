import type { Markup } from './markup.ts'
import type { Sheet } from './sheet.ts'
import { lastWord } from './vocabulary.ts'

/** A class that is named after an element is made for it. */
const ELEMENT_NAME = /^(button|input|select|textarea|table|img|hr|blockquote|fieldset|details)$/
const SYNONYMS = new Map(Object.entries({ btn: 'button', link: 'a', checkbox: 'input', radio: 'input' }))

const PICTURE =
  "data:image/svg+xml,%3Csvg xmlns='http://www.w3.org/2000/svg' width='160' height='90' style='background:silver'/%3E"

/** The tags that rules put inside an element of a class, outside any state. */
export function tagsInside(name: string, sheet: Sheet): Set<string> {
  const inner = sheet.rulesWith(name).flatMap(({ compounds: [first, ...others] }) => {
    const isInside = first.classes[0] === name && /[ >]/.test(others[0]?.combinator ?? '')
    return isInside && others.every((compound) => compound.classes.length === 0)
      ? others.flatMap((compound) => compound.tag ?? [])
      : []
  })
  return new Set(inner)
}

/** The element that a class is made for: by its selectors, its declarations, and last by its name. */
export function tagFor(name: string, sheet: Sheet): string | undefined {
  const style = sheet.styleOf([name])
  const compounds = sheet
    .rulesWith(name)
    .flatMap((rule) => rule.compounds.filter((compound) => compound.classes.includes(name)))
  const inside = tagsInside(name, sheet)
  const word = lastWord(name)
  const byWord = ELEMENT_NAME.test(word) ? word : SYNONYMS.get(word)
  if (compounds.some((compound) => /progress-(bar|value)/.test(compound.pseudoElement ?? ''))) return 'progress'
  if ((style.has('border-collapse') && !style.has('display')) || (inside.has('td') && !inside.has('table')))
    return 'table'
  if (byWord === 'input' && !style.has('border') && !style.has('appearance')) return undefined
  if (byWord && !inside.has(byWord)) return byWord
  if (compounds.some((compound) => compound.pseudoElement === 'placeholder')) return 'input'
  const isList = style.has('list-style') || style.has('list-style-type')
  return isList && (inside.has('li') || !inside.has('ul')) ? 'ul' : undefined
}

function inputType(name: string): string {
  if (/check|switch|toggle/.test(name)) return 'checkbox'
  return /radio|range/.exec(name)?.[0] ?? 'text'
}

function table(label: string): Markup[] {
  const row = (tag: string, cells: string[]): Markup => ({
    tag: 'tr',
    children: cells.map((text) => ({ tag, children: [text] })),
  })
  const rows = ['One', 'Two', 'Three'].map((text) => row('td', [text, 'Cell']))
  return [
    { tag: 'thead', children: [row('th', [label, 'Heading'])] },
    { tag: 'tbody', children: rows },
  ]
}

/** An element that says `label` in the way of its kind, with the attributes and children that it needs. */
export function element(tag: string, classes: string[], label: string): Markup {
  const three = (child: string): Markup[] => [label, 'Two', 'Three'].map((text) => ({ tag: child, children: [text] }))
  const made = (attributes: Markup['attributes'], children?: Markup['children']): Markup => ({
    tag,
    classes,
    attributes,
    children,
  })
  switch (tag) {
    case 'a':
      return made({ href: '#' }, [label])
    case 'button':
      return made({ type: 'button' }, [label])
    case 'input': {
      const type = inputType(classes.join(' '))
      return made({ type, ...(type === 'text' && { value: label }), 'aria-label': label })
    }
    case 'textarea':
      return made({ 'aria-label': label }, [label])
    case 'select':
      return made({ 'aria-label': label }, three('option'))
    case 'progress':
    case 'meter':
      return made({ value: '60', max: '100', 'aria-label': label })
    case 'img':
      return made({ src: PICTURE, alt: label })
    case 'table':
      return made({}, table(label))
    case 'ul':
    case 'ol':
      return made({}, three('li'))
    case 'details':
      return made({ open: '' }, [{ tag: 'summary', children: [label] }, 'Some text.'])
    default:
      return made({}, tag === 'hr' ? [] : [label])
  }
}
