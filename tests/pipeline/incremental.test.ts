import { rmSync } from 'node:fs'
import path from 'node:path'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { eventually, start } from '../dev/running.ts'
import { sassfolio } from '../helpers/cli.ts'
import { project, snapshotOfBytes, writeFiles } from '../helpers/project.ts'

const SEED = 20_240

const component = (name, { width, note, padding }) => `${'\n'.repeat(padding)}@use "theme";

/// Note ${note}.
$${name}: ('width': ${width}px + theme.$unit, 'class': '${name}') !default;

/// Makes ${name}.
/// @example scss
///   .mine { @include make-${name}(${note}px); }
@mixin make-${name}($extra: 0) {
  width: map-get($${name}, 'width') + $extra;
}

/** ${name} styles */
.${name} { @include make-${name}; background: url(dot.png); }
`

function filesOf({ components, unit, shadow, prose, image, title }) {
  const names = Object.keys(components)
  return {
    'node_modules/.keep': '',
    'sassfolio.config.json': JSON.stringify({ src: 'src', loadPaths: 'lib', title: `Kit ${title}` }),
    'lib/_theme.scss': `$unit: ${unit}px;`,
    ...(shadow && { 'src/parts/_theme.scss': '$unit: 500px;' }),
    'src/_index.scss': names.map((name) => `@forward "parts/${name}";\n`).join(''),
    'src/parts/dot.png': `image ${image}`,
    ...Object.fromEntries(names.map((name) => [`src/parts/_${name}.scss`, component(name, components[name])])),
    [`content/guide-${prose % 2}.md`]: `# Guide\n\nProse ${prose} on \`make-card\`.\n\n\`\`\`scss demo\n.a { @include make-card(${prose}px); }\n\`\`\`\n`,
  }
}

const last = ({ components }) => Object.keys(components).at(-1)
const plain = () => ({ width: 1, note: 1, padding: 0 })

/** Each changes the state of the project by a number `n` that no edit before it had. */
const edits = {
  value: (state, n) => Object.assign(state.components.card, { width: n }),
  comment: (state, n) => Object.assign(state.components[last(state)], { note: n }),
  'moved lines': (state) => state.components.card.padding++,
  'new file': (state, n) => Object.assign(state.components, { [`part${n}`]: plain() }),
  'removed file': (state) => last(state) !== 'card' && delete state.components[last(state)],
  'load path': (state, n) => Object.assign(state, { unit: n }),
  shadow: (state) => Object.assign(state, { shadow: !state.shadow }),
  markdown: (state, n) => Object.assign(state, { prose: n }),
  asset: (state, n) => Object.assign(state, { image: n }),
  config: (state, n) => Object.assign(state, { title: n }),
}

test('after random edits, a cached build and a watching one equal a clean one, byte for byte', async () => {
  const state = { components: { card: plain(), tag: plain() }, unit: 1, shadow: false, prose: 0, image: 0, title: 0 }
  let files = filesOf(state)
  const cwd = project(files)
  const built = async (out, ...flags) => {
    const { status, stderr } = await sassfolio(['build', '-o', out, ...flags], cwd)
    expect(status, stderr).toBe(0)
    return snapshotOfBytes(path.join(cwd, out))
  }
  await built('cached')
  await start(['build', '--watch', '-o', 'watched'], cwd).says(/Built/)

  const kinds = Object.keys(edits)
  const [order] = fc.sample(fc.shuffledSubarray(kinds, { minLength: kinds.length }), { seed: SEED, numRuns: 1 })
  for (const [index, kind] of order.entries()) {
    edits[kind](state, index + 2)
    const next = filesOf(state)
    for (const name of Object.keys(files)) if (!(name in next)) rmSync(path.join(cwd, name))
    writeFiles(cwd, Object.fromEntries(Object.entries(next).filter(([name, text]) => files[name] !== text)))
    files = next

    rmSync(path.join(cwd, 'clean'), { recursive: true, force: true })
    const [clean, cached] = await Promise.all([built('clean', '--no-cache'), built('cached')])
    expect(cached, kind).toEqual(clean)
    await eventually(() => expect(snapshotOfBytes(path.join(cwd, 'watched')), kind).toEqual(clean))
  }
})
