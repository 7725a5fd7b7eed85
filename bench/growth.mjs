import { mkdirSync, writeFileSync } from 'node:fs'
import path from 'node:path'
import { coldBuild } from './builds.mjs'
import { compare } from './measure.mjs'

const component = (name) => `@use "../settings";

/// The padding of ${name}.
$${name}-padding: settings.$gap * 2 !default;

/// Makes ${name}.
/// @example scss
///   .mine { @include ${name}; }
@mixin ${name} { padding: $${name}-padding; color: var(--${name}-color); }

.${name} { --${name}-color: #{settings.$ink}; @include ${name}; }
.${name}--large { font-size: 2em; }
.${name}__title { font-weight: 700; }
`

const example = (name, index) => `## Example ${index}

Shows ${name}.

\`\`\`html
<div class="${name} ${index % 2 ? `${name}--large` : ''}"><p class="${name}__title">Title ${index}</p></div>
\`\`\`
`

/** A library of `@forward`ed components, each with a Markdown file of `examples` pieces of markup. */
function generate(folder, { files, examples }) {
  function write(name, text) {
    mkdirSync(path.dirname(path.join(folder, name)), { recursive: true })
    writeFileSync(path.join(folder, name), text)
  }
  const names = Array.from({ length: files }, (_, index) => `part${index}`)
  write('scss/_settings.scss', '$gap: 4px !default;\n$ink: #222 !default;\n')
  write(
    'scss/index.scss',
    ['settings', ...names.map((name) => `parts/${name}`)].map((url) => `@forward "${url}";\n`).join(''),
  )
  for (const name of names) {
    write(`scss/parts/_${name}.scss`, component(name))
    const markdown = Array.from({ length: examples }, (_, index) => example(name, index)).join('\n')
    if (markdown) write(`docs/${name}.md`, markdown)
  }
  return folder
}

export function measureGrowth(workspace, runs) {
  const sizes = {
    files: { files: 200, examples: 0 },
    tenfoldFiles: { files: 2000, examples: 0 },
    markup: { files: 200, examples: 3 },
    tenfoldMarkup: { files: 200, examples: 30 },
  }
  const commands = Object.entries(sizes).map(([name, size]) => [
    name,
    coldBuild(generate(path.join(workspace, name), size)),
  ])
  return compare(Object.fromEntries(commands), runs)
}
