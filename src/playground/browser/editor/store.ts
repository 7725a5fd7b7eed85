import type { Change } from '../protocol.ts'
import { readShelf, type Shelf, storageKey } from '../site.ts'
import { readChanges, writeChanges } from './changes.ts'

/** Keeps changes from page to page. A link's changes lie over the reader's own, which stay until the reader chooses. */
export class Store {
  /** What this page holds where the browser refuses storage. */
  private readonly unsaved = new Map<Shelf, Change[]>()

  get shared(): boolean {
    return this.read('sessionStorage').length > 0
  }

  get own(): Change[] {
    return this.read('localStorage')
  }

  get changes(): Change[] {
    return this.read(this.shelf)
  }

  save(changes: Change[]): void {
    this.write(this.shelf, changes)
  }

  receive(changes: Change[]): void {
    this.write('sessionStorage', changes)
  }

  keepShared(): void {
    this.write('localStorage', this.changes)
    this.write('sessionStorage', [])
  }

  private get shelf(): Shelf {
    return this.shared ? 'sessionStorage' : 'localStorage'
  }

  private read(shelf: Shelf): Change[] {
    try {
      return this.unsaved.get(shelf) ?? readChanges(readShelf(shelf) ?? '[]')
    } catch {
      return []
    }
  }

  private write(shelf: Shelf, changes: Change[]): void {
    try {
      if (changes.length > 0) window[shelf].setItem(storageKey(), writeChanges(changes))
      else window[shelf].removeItem(storageKey())
      this.unsaved.delete(shelf)
    } catch {
      this.unsaved.set(shelf, changes)
    }
  }
}
