/** The Sass module that calls the probes of `instrument.ts`. A probe gives its file, then pairs of name and value. */
export const REPORT_MODULE = `
@use "sass:list";
@use "sass:meta";

@function -leaves($map, $path) {
  $leaves: ();
  @each $key, $value in $map {
    $keys: list.append($path, -key($key));
    @if meta.type-of($value) == map and list.length($value) > 0 {
      $leaves: list.join($leaves, -leaves($value, $keys));
    } @else {
      $leaves: list.append($leaves, ($keys, meta.type-of($value), meta.inspect($value)));
    }
  }
  @return $leaves;
}

@function -key($key) {
  @if meta.type-of($key) == string { @return $key; }
  @return meta.inspect($key);
}

@function -describe($name, $value) {
  $leaves: ();
  @if meta.type-of($value) == map { $leaves: -leaves($value, ()); }
  @return ($name, meta.type-of($value), meta.inspect($value), $leaves);
}

// Notes the values of the files that have loaded since the last report.
@mixin values {
  $files: ();
  @each $probe in sassfolio-probes() {
    $file: ();
    @each $name, $value in meta.call($probe) {
      @if $value { $name: -describe($name, list.nth($value, 1)); }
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
