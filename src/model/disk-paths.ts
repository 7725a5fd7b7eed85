import path from 'node:path'

/** The way from a folder to a file, with `/` on every platform. */
export function storedPath(from: string, to: string, platform: path.PlatformPath = path): string {
  return platform.relative(from, to).replaceAll(platform.sep, '/')
}

/** Whether `inner` is `outer` or lies in it. */
export function contains(outer: string, inner: string, platform: path.PlatformPath = path): boolean {
  const relative = platform.relative(outer, inner)
  return relative.split(platform.sep)[0] !== '..' && !platform.isAbsolute(relative)
}
