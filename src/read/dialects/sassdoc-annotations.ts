import access from 'sassdoc/dist/annotation/annotations/access.js'
import author from 'sassdoc/dist/annotation/annotations/author.js'
import content from 'sassdoc/dist/annotation/annotations/content.js'
import deprecated from 'sassdoc/dist/annotation/annotations/deprecated.js'
import example from 'sassdoc/dist/annotation/annotations/example.js'
import group from 'sassdoc/dist/annotation/annotations/group.js'
import ignore from 'sassdoc/dist/annotation/annotations/ignore.js'
import name from 'sassdoc/dist/annotation/annotations/name.js'
import output from 'sassdoc/dist/annotation/annotations/output.js'
import since from 'sassdoc/dist/annotation/annotations/since.js'
import throws from 'sassdoc/dist/annotation/annotations/throw.js'
import todo from 'sassdoc/dist/annotation/annotations/todo.js'
import type from 'sassdoc/dist/annotation/annotations/type.js'
import type { Options } from '../../model/options.ts'
import type { SassdocRecord } from '../../model/reading.ts'
import { UserError } from '../../support/user-error.ts'
import type { Annotation } from './annotation.ts'
import { hermanAnnotations } from './herman.ts'
import { annotationOverrides, overrideExample } from './sassdoc-overrides.ts'

/** Every annotation, by its name and by each alias. */
export type Annotations = Map<string, Annotation>

const UNCHANGED = [access, author, content, deprecated, group, ignore, name, output, since, throws, todo, type]

/**
 * They are imported one by one, from a pinned SassDoc. Its main module would patch `fs.close` and `process.cwd` in the
 * caller's process, and print a deprecation warning.
 */
export function annotationsFor(options: Options): Annotations {
  const all = [
    ...UNCHANGED.map((module) => createAnnotation(module, options)),
    overrideExample(createAnnotation(example, options)),
    ...annotationOverrides,
    ...hermanAnnotations,
    ...options.annotations.map((module, index) => customAnnotation(module, index, options)),
  ]
  const byName = new Map(all.map((annotation) => [annotation.name, annotation]))
  const aliases = all.flatMap(({ name, alias = [] }) =>
    alias.map((word) => [word, byName.get(name)] as [string, Annotation]),
  )
  return new Map([...aliases, ...byName])
}

/** `module` is a function that makes an annotation, or a CommonJS module that holds one. */
export function createAnnotation(module: unknown, options: Options): Annotation {
  const create = ((module as { default?: unknown }).default ?? module) as (environment: object) => Annotation
  // SassDoc logs the names that it cannot resolve. `check` reports them too, and with a line.
  const noop = (): void => {}
  return create({ ...options, logger: { log: noop, warn: noop, error: noop, debug: noop } })
}

function customAnnotation(module: unknown, index: number, options: Options): Annotation {
  try {
    const annotation = createAnnotation(module, options)
    if (typeof annotation?.name !== 'string') throw new Error('it gives no object with a `name`')
    return Object.assign(Object.create(annotation), { isCustom: true })
  } catch (error) {
    throw new UserError(
      {
        code: 'bad-annotation',
        message: `Number ${index + 1} of the \`annotations\` option cannot be used: ${(error as Error).message}.`,
        remedy: 'Give a function that returns `{ name, parse }`, as SassDoc takes it.',
      },
      2,
    )
  }
}

export function isAllowedOn(annotation: Annotation, type: string | undefined): boolean {
  return !type || (annotation.allowedOn?.includes(type) ?? true)
}

/** Gives a record an annotation's default, and what the annotation finds in the code. */
export function fillIn(record: SassdocRecord, annotation: Annotation, autofill: boolean): void {
  if (!isAllowedOn(annotation, record.context.type)) return
  const fallback = record[annotation.name] === undefined ? annotation.default?.(record) : undefined
  if (fallback !== undefined) record[annotation.name] = fallback
  const found = autofill ? annotation.autofill?.(record) : undefined
  if (found !== undefined) record[annotation.name] = found
}
