/** `1 page`, `2 pages`, `2 classes` */
export function formatCount(count: number, noun: string): string {
  return `${count} ${plural(count, noun)}`
}

export function plural(count: number, noun: string): string {
  return count === 1 ? noun : `${noun}${noun.endsWith('s') ? 'es' : 's'}`
}
