import path from 'node:path'
import { globSync } from 'tinyglobby'
import { hasFrontMatter } from '../../sass/template.ts'
import { kindAt } from '../../support/paths.ts'
import type { BuildFacts } from './build-facts.ts'
import { fieldAt, readJson, stringsIn, textOrNothing } from './data-files.ts'
import { OTHER_FOLDERS } from './folders.ts'

const HUGO_CONFIGS = ['hugo.toml', 'hugo.yaml', 'config.toml', 'config/_default/hugo.toml', 'theme.toml']

/** The files, in the project's folder, that the functions here read. */
export const FRAMEWORK_FILES = ['_config.yml', 'angular.json', ...HUGO_CONFIGS]

/** The value of a key that is written on one line, as YAML and TOML both allow. `indent` is a pattern. */
function settingIn(text: string, key: string, indent = ''): string | undefined {
  const [, quoted, plain] =
    new RegExp(`^${indent}${key} *[:=] *(?:["'](.+?)["']|([^\\s#>|&].*?))(?: +#.*| *)$`, 'm').exec(text) ?? []
  return quoted ?? plain
}

/** Jekyll keeps partials in one folder, and compiles each Sass file elsewhere that opens with front matter. */
function jekyll(projectRoot: string): BuildFacts | undefined {
  const config = textOrNothing(path.join(projectRoot, '_config.yml'))
  const folder = path.join(projectRoot, settingIn(config, 'sass_dir', ' +') ?? '_sass')
  if (kindAt(folder) !== 'folder') return undefined
  const ignore = ['_*', 'node_modules', ...OTHER_FOLDERS].map((name) => `${name}/**`)
  const files = globSync('**/*.{scss,sass}', { cwd: projectRoot, ignore, deep: 4 }).sort()
  const listed = /^ +load_paths *:\s*(\[.*\]|(?:- .*\s*)+)/m.exec(config)?.[1]?.match(/[\w./][^\s,'"\]]*/g) ?? []
  return {
    origin: "Jekyll's layout",
    folders: [folder],
    entries: files.map((file) => path.join(projectRoot, file)).filter((file) => hasFrontMatter(textOrNothing(file))),
    loadPaths: [folder, ...listed.map((each) => path.resolve(projectRoot, each))],
    title: settingIn(config, 'title'),
  }
}

/** Hugo finds a file in the site's `assets`, and then in its theme's. */
function hugo(projectRoot: string): BuildFacts | undefined {
  const config = HUGO_CONFIGS.map((name) => textOrNothing(path.join(projectRoot, name))).find(Boolean)
  if (!config) return undefined
  const theme = settingIn(config, 'theme')
  const bases = [projectRoot, ...(theme ? [path.join(projectRoot, 'themes', theme)] : [])]
  const folders = bases.flatMap((base) => ['scss', 'sass'].map((name) => path.join(base, 'assets', name)))
  return { origin: "Hugo's layout", folders, loadPaths: folders, title: settingIn(config, 'title') }
}

/** An app has its Sass under `app`. A gem may have it under any of the three. */
function rails(projectRoot: string): BuildFacts | undefined {
  const folders = ['app', 'lib', 'vendor'].map((name) => path.join(projectRoot, name, 'assets/stylesheets'))
  const own = folders.find((folder) => kindAt(folder) === 'folder')
  if (!own || (own !== folders[0] && globSync('*.gemspec', { cwd: projectRoot }).length === 0)) return undefined
  const entries = globSync('application*.{scss,sass}', { cwd: own }).sort()
  return {
    origin: "Rails's layout",
    folders: [own],
    entries: entries.map((name) => path.join(own, name)),
    loadPaths: folders,
  }
}

function angular(projectRoot: string): BuildFacts {
  const projects = Object.values(fieldAt(readJson(path.join(projectRoot, 'angular.json')), 'projects') ?? {})
  const builds = projects.flatMap((project) =>
    ['architect', 'targets'].map((key) => fieldAt(project, key, 'build', 'options')),
  )
  const pathsAt = (...keys: string[]): string[] =>
    stringsIn(builds.map((build) => fieldAt(build, ...keys))).map((each) => path.resolve(projectRoot, each))
  return {
    origin: 'angular.json',
    entries: pathsAt('styles').filter((file) => /\.s[ac]ss$/.test(file) && !file.includes('node_modules')),
    loadPaths: pathsAt('stylePreprocessorOptions', 'includePaths'),
  }
}

export function frameworkFacts(projectRoot: string): BuildFacts[] {
  return [jekyll, hugo, rails, angular].flatMap((factsOf) => factsOf(projectRoot) ?? [])
}
