/** How long a test waits for a value, an element or a server. It only ends a wait that would never end. */
export const PATIENCE_MS = 100_000
