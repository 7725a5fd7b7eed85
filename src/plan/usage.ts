import type { Item, KeyRead } from '../model/item.ts'
import type { Component } from '../model/outline.ts'
import type { SourceFile } from '../model/reading.ts'
import type { TranslateLabel } from '../support/labels/index.ts'
import { writtenName } from '../support/names.ts'
import { startsWithPath } from './targets.ts'

/** An item that is shown, or the styles of a component. */
export interface User {
  name: string
  url: string
}

export interface Usage {
  usersOf(item: Item): User[]
  /** Those that name the key or, where none does, those that take the whole map. */
  readersOf(item: Item, path: string[]): { users: User[]; certain: boolean }
}

export function findUsage(
  items: Item[],
  files: SourceFile[],
  componentOf: (file: string) => Component | undefined,
  t: TranslateLabel,
): Usage {
  const users = new Map<string, Map<string, User>>()
  const reads = new Map<string, { read: KeyRead; user: User }[]>()

  function record(user: User, { uses = [], keyReads = [] }: Pick<Item, 'uses' | 'keyReads'>): void {
    for (const { id } of uses) users.set(id, (users.get(id) ?? new Map()).set(user.url, user))
    for (const read of keyReads) {
      if (!reads.has(read.map)) reads.set(read.map, [])
      reads.get(read.map)?.push({ read, user })
    }
  }

  for (const item of items) if (item.url) record({ name: writtenName(item.kind, item.name), url: item.url }, item)
  for (const file of files) {
    const component = componentOf(file.path)
    if (component) record({ name: t('member.styles', { component: component.title }), url: component.url }, file)
  }

  return {
    usersOf: (item) => [...(users.get(item.id)?.values() ?? [])].filter(({ url }) => url !== item.url),
    readersOf(item, path) {
      const reaching = (reads.get(item.id) ?? []).filter(({ read }) => startsWithPath(path, read.path))
      const naming = reaching.filter(({ read }) => read.path.length > 0)
      const found = naming.length > 0 ? naming : reaching.filter(({ user }) => user.url !== item.url)
      return { users: [...new Map(found.map(({ user }) => [user.url, user])).values()], certain: naming.length > 0 }
    },
  }
}
