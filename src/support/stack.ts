import { fileURLToPath } from 'node:url'

const FRAME = /^\s*at (?:.*? \(|async )?((?:file:|\/|[a-z]:\\).*?)(?:\?[^:]*)?:(\d+):\d+\)?$/gim

/** The innermost place of a stack trace whose file is wanted. */
export function firstFrameIn(
  stack: string,
  isWanted: (file: string) => boolean,
): { file: string; line: number } | undefined {
  return [...stack.matchAll(FRAME)]
    .map(([, place = '', line]) => ({
      file: place.startsWith('file:') ? fileURLToPath(place) : place,
      line: Number(line),
    }))
    .find(({ file }) => isWanted(file))
}
