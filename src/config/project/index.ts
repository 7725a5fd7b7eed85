import path from 'node:path'
import { kindAt } from '../../support/paths.ts'
import type { BuildFacts } from './build-facts.ts'
import { BUILD_SCRIPTS, buildScriptFacts } from './build-scripts.ts'
import { FRAMEWORK_FILES, frameworkFacts } from './frameworks.ts'
import { manifestFacts } from './manifest.ts'
import { tsconfigFacts, tsconfigFiles } from './tsconfig.ts'

/** All that a project says of how its Sass is built, the strongest first. Every entry and folder in it exists. */
export function readBuildFacts(projectRoot: string): BuildFacts[] {
  const isFolder = (each: string): boolean => kindAt(each) === 'folder'
  return [manifestFacts, frameworkFacts, buildScriptFacts, tsconfigFacts]
    .flatMap((factsOf) => factsOf(projectRoot))
    .map((facts) => ({
      ...facts,
      entries: facts.entries?.filter((file) => kindAt(file) === 'file'),
      folders: facts.folders?.filter(isFolder),
      loadPaths: facts.loadPaths?.filter(isFolder),
    }))
}

/** The files that those facts follow from, whether or not they exist yet. */
export function buildFactFiles(projectRoot: string): string[] {
  return [
    ...['package.json', ...FRAMEWORK_FILES, ...BUILD_SCRIPTS].map((name) => path.join(projectRoot, name)),
    ...tsconfigFiles(projectRoot),
  ]
}
