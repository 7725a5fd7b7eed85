import { readFileSync } from 'node:fs'
import path from 'node:path'
import { someOf } from '../support/plural.ts'
import { UserError } from '../support/user-error.ts'
import type { ReadyFile } from './contents.ts'
import { createInspector } from './inspect.ts'
import type { Entry } from './manifest.ts'
import { foldCase } from './paths.ts'

/** GitHub Pages leaves out names that start with `_`, and turns Markdown into pages, unless this file is there. */
export const NO_JEKYLL = '.nojekyll'
const NAMED_FILES = 5

export interface Changes {
  added: ReadyFile[]
  replaced: ReadyFile[]
  /** The files that are ours once the build is done. */
  owned: Entry[]
}

/** Compares the site with the folder, and refuses to go on if that would cost someone a file. */
export function planChanges(out: string, files: ReadyFile[], listed: Entry[], force: boolean): Changes {
  const find = createInspector(out)
  const listedPaths = new Set(listed.map((entry) => entry.path))
  // Where the disk ignores case, a file that we wrote also answers to a new spelling of its name.
  const respelled = new Set(listed.map((entry) => `${entry.hash} ${foldCase(entry.path)}`))
  const changes: Changes = { added: [], replaced: [], owned: [] }
  const foreign: string[] = []

  for (const file of files) {
    const found = find(file.path)
    if (found.is === 'obstacle') throw inTheWay(path.join(out, found.at))
    const hash = found.is === 'file' ? found.hash : undefined
    const isListed = found.is === 'file' && listedPaths.has(file.path)

    if (found.is === 'nothing' || (!isListed && respelled.has(`${hash} ${foldCase(file.path)}`))) {
      changes.added.push(file)
    } else if (isListed || (force && file.path !== NO_JEKYLL)) {
      if (hash !== file.hash) changes.replaced.push(file)
    } else {
      if (hash !== file.hash && file.path !== NO_JEKYLL) foreign.push(file.path)
      continue
    }
    changes.owned.push(file)
  }
  if (foreign.length > 0) {
    const index = foreign.includes('index.html') && find('index.html').is === 'file'
    throw index && isBySassdoc(path.join(out, 'index.html')) ? formerSassdoc(out) : notOurs(out, foreign)
  }
  return changes
}

/** SassDoc credits itself with a link in the footer. */
function isBySassdoc(page: string): boolean {
  const html = readFileSync(page, 'utf8')
  return /href="https?:\/\/sassdoc\.com\/?"/.test(html)
}

function formerSassdoc(out: string): UserError {
  return new UserError({
    code: 'sassdoc-output',
    message: `${out} holds a site that SassDoc made, and Sassfolio does not overwrite what it did not write.`,
    remedy:
      'Delete the pages and the assets folder that SassDoc left there, and build again. ' +
      'Or build once with --force, which replaces index.html and deletes nothing.',
  })
}

function notOurs(out: string, paths: string[]): UserError {
  const them = paths.length > 1 ? 'them' : 'it'
  return new UserError({
    code: 'foreign-file',
    message: `The site would overwrite ${someOf(paths, NAMED_FILES)} in ${out}, which Sassfolio did not write.`,
    remedy: `Move ${them} away, choose another folder with --out, or pass --force to replace ${them}.`,
  })
}

function inTheWay(file: string): UserError {
  return new UserError({
    code: 'path-in-the-way',
    message: `${file} is in the way of the site. Sassfolio neither writes through a link nor swaps a file and a folder.`,
    remedy: 'Move it away, or choose another folder with --out.',
  })
}
