/** `1 page`, `2 pages`, `2 classes` */
export function formatCount(count: number, noun: string): string {
  return `${count} ${plural(count, noun)}`
}

export function plural(count: number, noun: string): string {
  return count === 1 ? noun : `${noun}${noun.endsWith('s') ? 'es' : 's'}`
}

/** `a, b and 3 more` */
export function someOf(labels: string[], most: number): string {
  const more = labels.length - most
  return more > 0 ? `${labels.slice(0, most).join(', ')} and ${more} more` : labels.join(', ')
}
