import type { Diagnostic } from '../model/diagnostic.ts'
import type { Side } from '../model/diff.ts'
import { hasCss, hasSameEntry } from './css.ts'
import type { Match } from './match.ts'

function ofSide(side: Side, other: Side): Diagnostic[] {
  const { name, failure, unreadable, library } = side
  const diagnostics: Diagnostic[] = unreadable.map(({ file }) => ({
    code: 'diff-unreadable',
    severity: 'warning',
    message: `${file} cannot be read in ${name}, so its members are not compared${other.unreadable.some((each) => each.file === file) ? '' : ', nor is the CSS'}.`,
    remedy: library.diagnostics.find((each) => each.file === file && each.severity === 'error')?.message,
  }))
  if (failure) {
    diagnostics.push({
      code: 'diff-not-compiled',
      severity: 'warning',
      message: `${name} does not compile, so classes, custom properties and some values are not compared: ${failure}`,
      remedy:
        'Name the file to compile with `--entry`, or give what it lacks with `--load-path` or the `prelude` option.',
    })
  }
  const unknown = [
    !failure && !hasCss(side) && other.library.classes.length > 0 && 'classes',
    !failure && !library.properties && other.library.properties?.length && 'custom properties',
    !library.modules && other.library.modules && 'modules',
  ].filter(Boolean)
  if (unknown.length > 0) {
    const message = `${name} lists no ${unknown.join(' or ')}, so these are not compared.`
    diagnostics.push({ code: 'diff-not-listed', severity: 'info', message })
  }
  return diagnostics
}

function ofBoth(match: Match): Diagnostic[] {
  const { before, after } = match
  const [oldName, newName] = [before.library.package?.name, after.library.package?.name]
  const [oldEntry, newEntry] = [before.library.entry?.file, after.library.entry?.file]
  const diagnostics: Diagnostic[] = []
  if (oldName && newName && oldName !== newName) {
    const message = `These are two packages: ${before.name} is ${oldName}, and ${after.name} is ${newName}.`
    diagnostics.push({ code: 'diff-other-package', severity: 'info', message })
  }
  if (!hasSameEntry(match)) {
    diagnostics.push({
      code: 'diff-other-entry',
      severity: 'info',
      message: `The CSS comes from ${oldEntry ?? 'every file'} in ${before.name}, and from ${newEntry ?? 'every file'} in ${after.name}.`,
      remedy: 'To compile the same file on both sides, name it with `--entry`.',
    })
  }
  return diagnostics
}

/** Says what a comparison had to leave out, and what its reader should know of the sides. */
export function limitsOf(match: Match): Diagnostic[] {
  return [...ofSide(match.before, match.after), ...ofSide(match.after, match.before), ...ofBoth(match)]
}
