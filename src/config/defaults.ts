import type { Options } from '../model/options.ts'

export function defaultOptions(projectRoot: string, src: string[], out: string): Options {
  return {
    projectRoot,
    src,
    out,
    exclude: [],
    builtFiles: [],
    loadPaths: [],
    alias: {},
    timeout: 30,
    access: ['public'],
    aliases: true,
    autofill: ['require', 'throw', 'content'],
    annotations: [],
    groups: {},
    order: [],
    sort: [],
    customCss: [],
    playground: true,
    demos: {},
    check: { rules: {} },
    strict: false,
    cache: true,
  }
}
