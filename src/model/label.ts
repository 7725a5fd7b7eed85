/** A text, or one for each plural category of its language, which `{count}` chooses among. */
export type Label = string | ({ other: string } & Partial<Record<'zero' | 'one' | 'two' | 'few' | 'many', string>>)

/** Gives a label as plain text, with `values` in place of its `{placeholders}`. */
export type Translate<Key extends string> = (key: Key, values?: Record<string, string | number>) => string
