/** What a part of a component is for. A name only says where a part goes, once the selectors show that it belongs. */
export type Role = 'header' | 'title' | 'body' | 'text' | 'footer' | 'item' | 'link' | 'other'

const ROLES: [Role, RegExp][] = [
  ['header', /^head(er)?$/],
  ['title', /^(title|heading)$/],
  ['body', /^(body|content)$/],
  ['text', /^(text|description|message)$/],
  ['footer', /^foot(er)?$/],
  ['item', /^item$/],
  ['link', /^link$/],
  ['other', /^(list|icon|image|img|label|input|button|close|actions?|subtitle|caption|inner|wrapper|container)$/],
]

const STATE =
  /(^|-)(hover(ed)?|focus(ed)?|active|disabled|show(n|ing)?|hid(e|den|ing)|(in)?visible|open(ed|ing)?|clos(ed|ing)|collaps(ed|ing)|expanded|selected|current|checked|loading|js|enabled|dragging|rtl|print)(-|$)/

export function lastWord(name: string): string {
  const words = name.split(/[-_]+|(?<=[a-z])(?=[A-Z])/)
  return words.at(-1)?.toLowerCase() ?? ''
}

export function roleOf(name: string): Role | undefined {
  const word = lastWord(name)
  return ROLES.find(([, words]) => words.test(word))?.[0]
}

/** Whether a class marks a passing state, or waits for a script. */
export function isState(name: string): boolean {
  return STATE.test(name)
}

export function marksCurrent(name: string): boolean {
  return /^(active|current|selected)$/.test(lastWord(name))
}

export function namesASize(name: string): boolean {
  return /^(x*[sl]|sm|md|m|lg|tiny|mini|small(er)?|normal|medium|large[r]?|big|huge|compact)$/.test(lastWord(name))
}
