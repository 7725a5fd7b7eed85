const FRAME_WIDTH = 120

/** The lines around `line`, numbered, with a caret under `column`. Long lines are cut around the column. */
export function codeFrame(text: string | string[], line: number, column?: number): string {
  const first = Math.max(1, line - 2)
  const lines = (typeof text === 'string' ? text.split('\n', line + 1) : text).slice(first - 1, line + 1)
  const gutter = String(first + lines.length - 1).length
  const offset = column && column > FRAME_WIDTH ? column - FRAME_WIDTH / 2 : 0
  return lines
    .flatMap((content, index) => {
      const number = first + index
      const shown = content.slice(offset, offset + FRAME_WIDTH).replaceAll('\t', ' ')
      const row = `${number === line ? '>' : ' '} ${String(number).padStart(gutter)} | ${shown}`.trimEnd()
      if (number !== line || !column) return [row]
      return [row, `  ${' '.repeat(gutter)} | ${' '.repeat(column - offset - 1)}^`]
    })
    .join('\n')
}
