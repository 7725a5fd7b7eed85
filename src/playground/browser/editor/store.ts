import type { Change } from '../protocol.ts'
import { readStorage, type StorageName, storageKey } from '../site.ts'
import { readChanges, writeChanges } from './changes.ts'

/**
 * Keeps changes from page to page.
 * Changes from a link hide the reader's own, until the reader keeps or discards them.
 */
export class Store {
  /** The changes that could not be stored, because the browser blocks storage. */
  private readonly unsaved = new Map<StorageName, Change[]>()

  get shared(): boolean {
    return this.read('sessionStorage').length > 0
  }

  get own(): Change[] {
    return this.read('localStorage')
  }

  get changes(): Change[] {
    return this.read(this.storage)
  }

  save(changes: Change[]): void {
    this.write(this.storage, changes)
  }

  receive(changes: Change[]): void {
    this.write('sessionStorage', changes)
  }

  keepShared(): void {
    this.write('localStorage', this.changes)
    this.write('sessionStorage', [])
  }

  private get storage(): StorageName {
    return this.shared ? 'sessionStorage' : 'localStorage'
  }

  private read(storage: StorageName): Change[] {
    try {
      return this.unsaved.get(storage) ?? readChanges(readStorage(storage) ?? '[]')
    } catch {
      return []
    }
  }

  private write(storage: StorageName, changes: Change[]): void {
    try {
      if (changes.length > 0) window[storage].setItem(storageKey(), writeChanges(changes))
      else window[storage].removeItem(storageKey())
      this.unsaved.delete(storage)
    } catch {
      this.unsaved.set(storage, changes)
    }
  }
}
