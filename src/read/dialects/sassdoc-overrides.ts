// Parsers for the tags that SassDoc misreads. Each gives the same shape as SassDoc's own.
import { isCode } from '../comments/classify.ts'
import type { Annotation } from './annotation.ts'

export interface Described {
  type?: string
  name?: string
  default?: string
  description?: string
}

export interface Named {
  type: string
  name: string
  description?: string
  url?: string
  external?: boolean
}

/** Splits a text that opens with a bracket at the bracket that closes it, where SassDoc takes the first or the last. */
function bracketed(text: string, open: string, close: string): [inside: string | undefined, rest: string] {
  const start = text.trimStart()
  let depth = 0
  for (const { 0: token, index } of start[0] === open ? start.matchAll(/"[^"\n]*"|'[^'\n]*'|[[\]{}]/g) : []) {
    if (token === open) depth++
    if (token === close && --depth === 0) return [start.slice(1, index), start.slice(index + 1)]
  }
  return [undefined, text]
}

function afterDash(text: string): string | undefined {
  return text.trimStart().replace(/^[-–—]\s*/, '') || undefined
}

/** `{type} name [default] - description` */
function parseDescribed(text: string): Described {
  const [type, afterType] = bracketed(text, '{', '}')
  const [mark = '', name] = /^\s*([^\s[\]]*)/.exec(afterType) ?? []
  const afterName = afterType.slice(mark.length)
  const [value, rest] = /^\s*\[[^\]]*\]\(/.test(afterName) ? [undefined, afterName] : bracketed(afterName, '[', ']')
  // The type is often written after the name.
  const [lateType, description] = type === undefined ? bracketed(rest, '{', '}') : [undefined, rest]
  return {
    type: type || lateType,
    name: name || undefined,
    default: value || undefined,
    description: afterDash(description),
  }
}

const SIGILS: Record<string, string> = { $: 'variable', '%': 'placeholder' }

/** `{type} name - description <url>` */
function parseNamed(text: string): Named | undefined {
  const [type, afterType] = bracketed(text, '{', '}')
  const [mark = '', word = ''] = /^\s*(\S*)/.exec(afterType) ?? []
  const rest = afterType.slice(mark.length).trim()
  const url = rest.endsWith('>') ? /<([^<>]*)>$/.exec(rest) : null
  const kind = SIGILS[word.charAt(0)]
  if (!word) return undefined
  return {
    type: kind ?? type ?? 'function',
    name: kind ? word.slice(1) : word,
    description: afterDash(rest.slice(0, url?.index))?.trim(),
    url: url?.[1]?.trim(),
  }
}

const ABSOLUTE_URL = /^[a-z][a-z+]*:\/\//i
const OTHER_URL = /^(?:\.{0,2}\/|#|mailto:)\S|\.html?(?:[?#]|$)/i

export const annotationOverrides: Annotation[] = [
  {
    name: 'parameter',
    alias: ['arg', 'argument', 'arguments', 'param', 'parameters'],
    allowedOn: ['function', 'mixin'],
    parse(text) {
      const parameter = parseDescribed(text.replace(/^([A-Za-z][\w|]*) +(?=\$)/, '{$1} '))
      return parameter.name ? { ...parameter, name: parameter.name.replace(/^\$/, '') } : undefined
    },
  },
  {
    name: 'property',
    alias: ['prop'],
    allowedOn: ['variable'],
    parse(text) {
      const property = parseDescribed(text.trim())
      return { ...property, type: property.type ?? 'Map' }
    },
  },
  {
    name: 'return',
    alias: ['returns'],
    allowedOn: ['function'],
    multiple: false,
    parse(text) {
      const [type, rest] = bracketed(text, '{', '}')
      return { type, description: afterDash(rest) }
    },
  },
  {
    name: 'link',
    alias: ['source'],
    parse(text) {
      const words = text.trim().split(/\s+/)
      const url = words.find((word) => ABSOLUTE_URL.test(word)) ?? words.find((word) => OTHER_URL.test(word)) ?? ''
      return { url, caption: words.filter((word) => word !== url).join(' ') }
    },
  },
  { name: 'alias', allowedOn: ['function', 'mixin', 'variable'], multiple: false, parse: (text) => text.trim() },
  { name: 'see', parse: parseNamed },
  {
    name: 'require',
    alias: ['requires'],
    parse(text) {
      const required = parseNamed(text)
      return required && { ...required, external: /[:./]/.test(required.name) }
    },
  },
]

/** SassDoc takes code on the tag's own line for a language, and throws where that line has no letter. */
export function overrideExample(example: Annotation): Annotation {
  return {
    ...example,
    parse(given, record, file) {
      const text = given.replace(/^- (?=(?:scss|sass|css|html|markup)\n|[@$]|[^\n]*$)/, '')
      const [first = ''] = text.split('\n', 1)
      const isHeader = text.includes('\n') && /^\w+(\s|$)/.test(first) && !isCode(first)
      if (isHeader || first === '') return example.parse?.(text.replace(/^(\w+ +)[–—]/, '$1-'), record, file)
      const isTitle = text.includes('\n') && /^[-–—] /.test(first)
      return example.parse?.(isTitle ? `scss -${text.slice(1)}` : `\n${text}`, record, file)
    },
  }
}
