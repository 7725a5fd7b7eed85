const DIRECTIVE = new RegExp(
  `^\\s*(?:${[
    '(?:stylelint|eslint|biome|prettier|csslint|postcss|purgecss|sassfolio|cspell)[-: ]\\s?(?:disable|enable|ignore|start|end)',
    's[ac]ss-?lint:',
    '(?:autoprefixer|rtl|csscomb|clean-css|cspell|spell-checker):',
    '(?!(?:[Ff]ront|[Bb]ack|[Hh]igh|[Ll]ow|flex|inline|block)-(?:start|end))[\\w-]+-(?:start|end)(?: [\\w-]+)?$',
    '[\\w-]+-(?:disable|enable)(?:-next-line|-line)?$',
    '#\\s?(?:end)?region\\b',
    '[#@] source(?:Mapping)?URL=',
    'noinspection ',
    '@formatter:',
    '@(?:tokens(?:-end)?|presenter)(?:\\s|$)',
    'vim?: ',
  ].join('|')})`,
)

/** A line that is meant for a linter or another tool. */
export function isDirective(line: string): boolean {
  return DIRECTIVE.test(line)
}

/** A row of dashes, stars or the like. */
export function isRuler(line: string): boolean {
  return /^[\s\-=*/\\#~_+.:|<>─━═•]{3,}$/.test(line) && line.trim().length >= 3 && line.trim() !== '...'
}

/** A note that the authors left for themselves. */
export function isTodo(line: string): boolean {
  return /^\s*(?:[@[]?(?:TODO|FIXME|XXX|HACK)\b|@todo\b|Todo\b|todo:)/.test(line)
}

const CODE = [
  /^(?:[\w-]+\.)?\$[\w\u0080-\uffff-]+\s*:\s*(?:\($|\S+$|.*(?:;|!default|!global))/,
  /^@(?:include|extend|use|forward|import|mixin|function|return|if|else|each|for|while|media|debug|warn|error)\b.*(?:[;{()'",]|^\S+ \S+)$/,
  /^[\w-]+\s*:.*;$/,
  /^(?:"[^"]*"|'[^']*'|[a-z0-9-]+)\s*:\s*(?:\(|(?:\S+|[\d$#].*|\S+\(.*\)),)$/,
  /\{$|^[})\]]+[;,]?$|^[.#%&][^{]*\{.*\}$/,
]

/** A line of Sass or CSS, as opposed to words about it. */
export function isCode(line: string): boolean {
  const code = line.slice(0, 2000).split(' //', 1)[0]?.trim() ?? ''
  return CODE.some((pattern) => pattern.test(code))
}
