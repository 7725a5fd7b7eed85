interface Command {
  summary: string
  load(): Promise<{ run(args: string[]): Promise<number> }>
}

/** Each is loaded when it is called, so that no command pays for another's imports. */
export const commands: Record<string, Command> = {
  build: { summary: 'Write the site', load: () => import('./build.ts') },
  dev: { summary: 'Serve the site and follow edits', load: () => import('./dev.ts') },
  check: { summary: 'Report where the docs and the code disagree', load: () => import('./check.ts') },
  data: { summary: 'Print the library as JSON', load: () => import('./data.ts') },
  diff: { summary: 'Report what an upgrade changes, and what it will break', load: () => import('./diff.ts') },
  init: { summary: 'Start a project: a config, a first page and npm scripts', load: () => import('./init.ts') },
  clean: { summary: 'Remove what a build wrote', load: () => import('./clean.ts') },
}
