const UP = '..'

export interface PublicPaths {
  root: string
  /** Takes and gives a path relative to the source folder. */
  of(file: string): string
}

function stepsUp(path: string): number {
  return path.split('/').filter((part) => part === UP).length
}

/**
 * Paths that tell nothing of the machine, and between which every relative URL still leads where it did. Outside the
 * source folder, a folder keeps its name only if one of the `urls` names it anyway.
 */
export function publicPaths(root: string, files: string[], urls: string[]): PublicPaths {
  const namedInUrls = new Set([UP, ...urls.flatMap((url) => url.split('/'))])
  const numbers = new Map<string, number>()
  const masked = (folder: string): string => {
    if (namedInUrls.has(folder)) return folder
    if (!numbers.has(folder)) numbers.set(folder, numbers.size + 1)
    return `_${numbers.get(folder)}`
  }
  const depth = 1 + [...files, ...urls].reduce((most, path) => Math.max(most, stepsUp(path)), 0)
  const folders = [...Array(depth).fill('_'), ...root.split('/').filter(Boolean)].slice(-depth)
  return {
    root: `/${folders.map(masked).join('/')}`,
    of(file) {
      const parts = file.split('/')
      return parts[0] === UP ? [...parts.slice(0, -1).map(masked), parts.at(-1)].join('/') : file
    },
  }
}
