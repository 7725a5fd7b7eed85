/** The least that a page can be cut into: a row of a table, a mixin, a name. */
export interface Row {
  /** Unique on its page. */
  key: string
  /** What a reader knows it by. */
  label: string
  fragments: string[]
  /** No less than its HTML will take. */
  bytes: number
  /** Whether it lies so far down a long map that it is the first to go to a further page. */
  isFarDown?: boolean
}

/** What the rows of a page may take. The rest of 1.5 MB is left to its prose, demos and navigation. */
const PAGE_BYTES = 1_000_000
/** Of a page that is cut anyway, the first part is kept quick to open. */
const FIRST_PART_BYTES = 600_000

const bytesOf = (rows: Row[]): number => rows.reduce((sum, row) => sum + row.bytes, 0)

/** As many rows as fit, and one at least. */
function countThatFits(rows: Row[], bytes: number): number {
  let left = bytes
  const count = rows.findIndex((row) => {
    left -= row.bytes
    return left < 0
  })
  return count < 0 ? rows.length : Math.max(1, count)
}

/** The start of each list. Short lists stay whole, and the long ones share what is left. */
function firstPart(lists: Row[][]): Set<Row> {
  const shortestFirst = lists
    .map((rows) => rows.filter((row) => !row.isFarDown))
    .sort((a, b) => bytesOf(a) - bytesOf(b))
  const first = new Set<Row>()
  let left = FIRST_PART_BYTES
  for (const [index, rows] of shortestFirst.entries()) {
    const start = rows.slice(0, countThatFits(rows, left / (lists.length - index)))
    for (const row of start) first.add(row)
    left -= bytesOf(start)
  }
  return first
}

/** The rows of each further page that a page with these lists needs. */
export function furtherParts(lists: Row[][]): Row[][] {
  const rows = lists.flat()
  if (bytesOf(rows) <= PAGE_BYTES) return []
  const first = firstPart(lists)
  const parts: Row[][] = []
  let left = 0
  for (const row of rows.filter((one) => !first.has(one))) {
    if (row.bytes > left) {
      parts.push([])
      left = PAGE_BYTES
    }
    parts.at(-1)?.push(row)
    left -= row.bytes
  }
  return parts
}
