import path from 'node:path'

/** The paths where PATH would look for a program with one of `names`. */
export function onPath(...names) {
  return (process.env.PATH ?? '')
    .split(path.delimiter)
    .flatMap((folder) => names.map((name) => path.join(folder, name)))
}
