import * as v from 'valibot'
import type { Label } from '../model/label.ts'
import { LABELS } from '../support/labels/index.ts'
import { COMPONENT_NAMES } from './component-names.ts'
import { filePath, listOf, mapping, oneOf, text, toggle, webUrl } from './schema-parts.ts'

const COLOR = /^(#([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})|[a-z]+|(rgba?|hsla?|hwb|(ok)?l(ab|ch)|color)\([\w\s.,%/+-]+\))$/i
const color = v.pipe(
  v.custom<string>((input) => typeof input === 'string' && COLOR.test(input), 'a CSS colour, such as #0b5fff'),
  v.metadata({ type: 'string' }),
)

const plural = v.exactOptional(text)
const label = v.union(
  [text, v.strictObject({ zero: plural, one: plural, two: plural, few: plural, many: plural, other: text })],
  'a string, or an object of plural forms with `other` among them',
)
const labels = v.strictObject(
  Object.fromEntries(
    Object.entries(LABELS).map(([key, english]) => [
      key,
      v.exactOptional(v.pipe(label, v.metadata({ default: english }))),
    ]),
  ),
)

const headerLinkEntries = {
  text,
  href: v.pipe(text, v.regex(/^(?:(?:https?|mailto):.*|[^:?#]*(?:[?#].*)?)$/, 'a web address or a path')),
}
const headTagEntries = {
  tag: oneOf('link', 'meta', 'noscript', 'script', 'style'),
  attrs: v.exactOptional(
    mapping(
      v.record(
        v.pipe(text, v.regex(/^[\w:-]+$/, "an attribute's name")),
        v.union([text, toggle], 'a string, true or false'),
      ),
      'an object of attributes',
    ),
  ),
  content: v.exactOptional(text),
}
const codeTheme = v.union([text, mapping(v.record(v.string(), v.unknown()), '')], "a Shiki theme, or one's name")
const codeThemeEntries = { light: codeTheme, dark: codeTheme }
const componentEntries = Object.fromEntries(COMPONENT_NAMES.map((name) => [name, v.exactOptional(filePath)]))

/** The options that give a site its brand. */
export const themeEntries = {
  logo: filePath,
  favicon: filePath,
  accent: color,
  headerLinks: listOf(mapping(v.strictObject(headerLinkEntries), 'an object with `text` and `href`')),
  head: listOf(mapping(v.strictObject(headTagEntries), 'an object with `tag`, `attrs` and `content`')),
  editUrl: webUrl,
  codeThemes: mapping(v.strictObject(codeThemeEntries), 'an object with `light` and `dark`'),
  components: mapping(v.strictObject(componentEntries), 'an object of files by the name of a component'),
  customCss: listOf(filePath),
  labels: mapping(labels as v.GenericSchema<Record<string, Label>>, 'an object of texts by key'),
}

export const themeOptionNames: Record<string, string[]> = {
  headerLinks: Object.keys(headerLinkEntries),
  head: Object.keys(headTagEntries),
  codeThemes: Object.keys(codeThemeEntries),
  components: COMPONENT_NAMES,
  labels: Object.keys(LABELS),
}
