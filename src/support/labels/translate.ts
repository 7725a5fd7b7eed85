import type { Label, Translate } from '../../model/label.ts'

/** Gives the function that looks a label up, in the config's translations first, and fills in its `{placeholders}`. */
export function createTranslate<Key extends string>(
  english: Record<Key, Label>,
  translations: Partial<Record<string, Label>> = {},
  lang = 'en',
): Translate<Key> {
  const rules = new Map<string, Intl.PluralRules>()

  function textOf(key: Key, count: number): string {
    const label = translations[key] ?? english[key]
    if (typeof label === 'string') return label
    const language = translations[key] ? lang : 'en'
    const rule = rules.get(language) ?? new Intl.PluralRules(language)
    rules.set(language, rule)
    return label[rule.select(count)] ?? label.other
  }

  return (key, values) => {
    const text = textOf(key, Number(values?.count))
    return values ? text.replace(/\{(\w+)\}/g, (written, name: string) => String(values[name] ?? written)) : text
  }
}
