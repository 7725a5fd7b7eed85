import type { Item, KeyRead } from '../model/item.ts'
import { writtenName } from '../model/names.ts'
import type { Component } from '../model/outline.ts'
import type { SourceFile } from '../model/reading.ts'
import { startsWithPath } from './targets.ts'

/** An item that is shown, or the styles of a component. */
export interface User {
  name: string
  url: string
}

export interface Usage {
  usersOf(item: Item): User[]
  readersOf(item: Item, path: string[]): User[]
}

export function findUsage(
  items: Item[],
  files: SourceFile[],
  componentOf: (file: string) => Component | undefined,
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
    if (component) record({ name: `${component.title} styles`, url: component.url }, file)
  }

  return {
    usersOf: (item) => [...(users.get(item.id)?.values() ?? [])].filter(({ url }) => url !== item.url),
    readersOf(item, path) {
      const found = (reads.get(item.id) ?? []).filter(
        ({ read }) => read.path.length > 0 && startsWithPath(path, read.path),
      )
      return [...new Map(found.map(({ user }) => [user.url, user])).values()]
    },
  }
}
