import type { Highlight } from './index.ts'

const SAMPLES = {
  scss: `@use "a" as b;
// A comment.
@function c($d: (e: 1px), $f...) { @if not $d { @return b.g("#{$d}", -2); } @else { @error "h"; } }
@mixin i { @each $j in $k { .l > a:hover, &[m] { @include n($o: #fff) { color: var(--p) !important; } } } }
@media (min-width: 1em) { %q { @extend .r; } }`,
  html: '<!-- A comment. --><div class="a" id="b" data-c="d" hidden><a href="#">&amp;</a><input type="e"><svg><path d=""/></svg></div>',
}

/**
 * Shiki compiles a grammar's patterns as it meets them, which takes longer than a whole site's code then does. It can do
 * that while the files are read. Where the cache has these samples it has most else, and Shiki is not started.
 */
export function warmUp(highlight: Highlight): void {
  // The first page that needs Shiki reports a failure.
  for (const [language, text] of Object.entries(SAMPLES)) highlight(text, language).catch(() => {})
}
