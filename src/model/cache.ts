/** Keeps JSON between builds, and gives each caller a copy of its own. A key must cover all that its value depends on, except Sassfolio's own version. */
export interface Cache {
  get<T>(key: string): T | undefined
  set(key: string, value: unknown): void
}
