/** The two syntaxes, by the names that Sass's API gives them. */
export type Syntax = 'scss' | 'indented'

export function syntaxOf(file: string): Syntax {
  return /\.sass$/i.test(file) ? 'indented' : 'scss'
}
