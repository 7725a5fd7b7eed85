/** A leaf of a map is one string of its type, its value and its keys, which crosses to JavaScript far quicker than a list. */
export const LEAF_SEPARATOR = '\x1f'

/** The Sass module that calls the probes of `instrument.ts`. A probe gives its file, then pairs of name and value. */
export const REPORT_MODULE = `
@use "sass:list";
@use "sass:meta";

// Appending copies a list, so the leaves are gathered in short ones.
@function -leaves($map, $path) {
  $groups: ();
  $leaves: ();
  @each $key, $value in $map {
    $keys: "#{$path}\\1f #{-key($key)}";
    $type: meta.type-of($value);
    @if $type == map and list.length($value) > 0 {
      $leaves: list.append($leaves, -leaves($value, $keys));
    } @else {
      $leaves: list.append($leaves, "#{$type}\\1f #{meta.inspect($value)}#{$keys}");
    }
    @if list.length($leaves) == 100 {
      $groups: list.append($groups, $leaves);
      $leaves: ();
    }
  }
  @return list.join($groups, $leaves);
}

@function -key($key) {
  @if meta.type-of($key) == string { @return $key; }
  @return meta.inspect($key);
}

@function -describe($name, $value, $with-leaves) {
  $leaves: ();
  @if $with-leaves and meta.type-of($value) == map { $leaves: -leaves($value, ""); }
  @return ($name, meta.type-of($value), meta.inspect($value), $leaves);
}

// Notes the values of the files that have loaded since the last report.
@mixin values($leaves: true) {
  $files: ();
  @each $probe in sassfolio-probes() {
    $file: ();
    @each $name, $value in meta.call($probe) {
      @if $value { $name: -describe($name, list.nth($value, 1), $leaves); }
      $file: list.append($file, $name);
    }
    $files: list.append($files, $file);
  }
  @if sassfolio-note("values", $files) {}
}

$-probes: null;
$-first-state: null;

// Whether every watched variable is as it was at the first call.
@function is-untouched() {
  $-probes: $-probes or sassfolio-probes() !global;
  $state: ();
  @each $probe in $-probes { $state: list.append($state, meta.inspect(meta.call($probe))); }
  $-first-state: $-first-state or $state !global;
  @return $state == $-first-state;
}
`
