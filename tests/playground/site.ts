import { buildSite } from '../helpers/cli.ts'
import { project } from '../helpers/project.ts'

const FILES = {
  'src/_index.scss': '@forward "tag";\n@forward "card";',
  'src/_tag.scss': `
$ink: #102030 !default;
$gap: 4px !default;
$wide: $gap * 2 !default;
$narrow: 1px !default;
$bold: false !default;
$ground: none !default;
$steps: 1 !default;
$version: 3;

/// Pads a tag.
/// @example scss
///   .own { @include pad; }
/// @example html
///   <b class="own">Own</b>
@mixin pad($size: $gap) { padding: $size; }

@for $step from 1 through $steps { $-unused: $step; }
.tag { @include pad; color: $ink; margin: $wide; top: $gap + $narrow; background: $ground; @if $bold { font-weight: 700; } }
`,
  'src/_card.scss': '@use "tag";\n$edge: tag.$ink !default;\n.card { border: 1px solid $edge; }',
  'content/tag.md': '```html demo\n<span class="tag">Plain</span>\n```\n',
  'content/card.md': '```html demo\n<div class="card">Card</div>\n```\n',
}

/** The built site of a small library with the pages `reference/tag.html` and `reference/card.html`. */
export function smallSite(config = {}) {
  return buildSite(['src'], project({ ...FILES, 'sassfolio.config.json': JSON.stringify(config) }))
}
