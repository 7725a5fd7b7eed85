/** The kinds of typo, the most certain first. */
const SWAPPED = 0
const MISSING = 1
const EXTRA = 2
const WRONG = 3

/** The kind of typo that turns `name` into `typed`, if one does. With `start`, the name may go on. */
export function typoBetween(typed: string, name: string, start = false): number | undefined {
  const longer = name.length - typed.length
  if (longer < -1 || (longer > 1 && !start)) return undefined
  let at = 0
  while (at < typed.length && typed[at] === name[at]) at++
  const agree = (inTyped: number, inName: number): boolean =>
    (start || longer === inName - inTyped) &&
    (at + inTyped >= typed.length || typed[at + inTyped] === name[at + inName]) &&
    name.startsWith(typed.slice(at + inTyped), at + inName)
  if (typed[at] === name[at + 1] && typed[at + 1] === name[at] && agree(2, 2)) return SWAPPED
  if (agree(0, 1)) return MISSING
  if (agree(1, 0)) return EXTRA
  return agree(1, 1) ? WRONG : undefined
}
