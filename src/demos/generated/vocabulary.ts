/** What a part of a component is for. */
export type Role = 'wrapper' | 'head' | 'body' | 'foot' | 'title' | 'text' | 'list' | 'item' | 'link' | 'input' | 'bar'

const ROLE_WORDS: Record<Role, string> = {
  wrapper: 'container wrapper inner',
  head: 'header head summary',
  body: 'body content main section',
  foot: 'footer foot',
  title: 'title heading brand label legend key term',
  text: 'text subtitle description message value caption',
  list: 'list items nav',
  item: 'item row tab block step',
  link: 'link button',
  input: 'input',

  bar: 'bar meter fill',
}

const ROLES = new Map(
  (Object.keys(ROLE_WORDS) as Role[]).flatMap((role) =>
    ROLE_WORDS[role].split(' ').map((word) => [word, role] as const),
  ),
)

const STATE =
  /(^|-)(hover(ed|able)?|focus(ed)?|active|disabled|static|show(n|ing)?|hid(e|den|ing)|(in)?visible|open(ed|ing)?|clos(ed|ing)|collaps(ed|ing)|expanded|selected|current|checked|loading|fade|js|enabled|supported|dragging|stuck|rtl|print|skeleton|transition)(-|$)/

export function lastWord(name: string): string {
  return (
    name
      .split(/[-_]+|(?<=[a-z])(?=[A-Z])/)
      .at(-1)
      ?.toLowerCase() ?? ''
  )
}

export function roleOf(name: string): Role | undefined {
  return ROLES.get(lastWord(name))
}

/** Whether a class marks a passing state, or waits for a script. */
export function isState(name: string): boolean {
  return STATE.test(name)
}

export function marksCurrent(name: string): boolean {
  return /^(active|current|selected)$/.test(lastWord(name))
}

export function reveals(name: string): boolean {
  return /^(is-)?(show|shown|open|active|visible)$|--(open|active|visible)$/.test(name)
}

export function namesASize(name: string): boolean {
  return /^(x*[sl]|sm|md|m|lg|tiny|mini|small(er)?|normal|medium|large[r]?|big|huge|compact)$/.test(lastWord(name))
}
