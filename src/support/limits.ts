/** Each is far above what real libraries need. docs/limits.md states them. */
export const LIMITS = {
  fileBytes: 10 * 1024 * 1024,
  files: 20_000,
  /** Of brackets in a value, and so of maps. */
  brackets: 100,
  blocks: 200,
}
