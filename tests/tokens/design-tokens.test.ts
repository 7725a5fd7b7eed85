import { expect, test } from 'vitest'
import { readLibrary } from '../../src/api/read-library.ts'
import { readWithTerrazzo } from '../helpers/design-tokens.ts'
import { project } from '../helpers/project.ts'
import { siteOf } from '../helpers/site.ts'

const FILES = {
  'src/_index.scss': `@use "sass:map";
@use "other";
/// The colour of the sea.
$blue: #06c;
$primary: $blue;
$veil: hsla(200, 50%, 40%, 0.5);
$vivid: oklch(70% 0.3 150);
$space: (0: 0, 0.5: 2px, 1: 0.25rem);
$gap: map.get($space, 1);
$font-family: "Fira Sans", Helvetica Neue, sans-serif;
$font-weight: bold;
$quick: 150ms;
$ease: cubic-bezier(0.4, 0, 0.2, 1);
$shadow: 0 1px 2px #0003, inset 0 0 0 1px red;
$rule: 1px dashed $blue;
/// @deprecated Use $gap.
$z: 10;
$-hidden: 1px;

$indent: 1.5em;
$fluid: calc(1rem + 1vw);
$label: "red";
$enabled: true;
$adaptive: light-dark(white, black);
$glow: 0 0 1em red;
:root { --brand: #{$primary}; --link: var(--brand); }
.card { --card-gap: 1px; }`,
  'src/_other.scss': '$blue: navy;',
}

const site = await siteOf(FILES)
const text = await site.text('downloads/tokens.json')
const document = JSON.parse(text)
const tokens = await readWithTerrazzo(text)

test('each type has the shape that Terrazzo reads', () => {
  const px = (value) => ({ value, unit: 'px' })
  expect(tokens).toMatchObject({
    'sass.blue': { $description: 'The colour of the sea.', $value: { colorSpace: 'srgb', components: [0, 0.4, 0.8] } },
    'sass.blue-2': { $value: { hex: '#000080' } },
    'sass.veil': { $value: { colorSpace: 'hsl', components: [200, 50, 40], alpha: 0.5 } },
    'sass.vivid': { $value: { colorSpace: 'oklch', components: [0.7, 0.3, 150] } },
    'sass.space.0': { $type: 'dimension', $value: px(0) },
    'sass.space.0-5': { $value: px(2) },
    'sass.font-family': { $value: ['Fira Sans', 'Helvetica Neue', 'sans-serif'] },
    'sass.font-weight': { $type: 'fontWeight', $value: 700 },
    'sass.quick': { $type: 'duration', $value: { value: 150, unit: 'ms' } },
    'sass.ease': { $value: [0.4, 0, 0.2, 1] },
    'sass.shadow': {
      $value: [
        { offsetY: px(1), blur: px(2), spread: px(0) },
        { spread: px(1), inset: true },
      ],
    },
    'sass.rule': { $type: 'border', $value: { style: 'dashed', width: px(1) } },
    'sass.z': { $type: 'number', $value: 10, $deprecated: 'Use $gap.' },
  })
})

test('aliases stay references, which Terrazzo follows', () => {
  expect(document.css.link.$value).toBe('{css.brand}')
  expect(document.sass.gap.$value).toBe('{sass.space.1}')
  expect(tokens['css.link']).toMatchObject({
    aliasChain: ['css.brand', 'sass.primary', 'sass.blue'],
    $value: { hex: '#0066cc' },
  })
})

test('what the format cannot hold is counted and left out, as is what the site hides', async () => {
  const absent = ['indent', 'fluid', 'label', 'enabled', 'adaptive', 'glow', '-hidden']
  expect(absent.filter((name) => name in document.sass)).toEqual([])
  expect(Object.keys(document.css)).toEqual(['brand', 'link'])
  expect(document.$extensions.sassfolio.leftOut).toBe(6)
  expect(await site.text('downloads.html')).toContain('6 values that it cannot hold are left out.')
})

test('the tokens format of `data` is the same document', async () => {
  const { data } = await readLibrary({ cwd: project(FILES), src: ['src'], cache: false, format: 'tokens' })
  expect(data).toEqual(document)
})
