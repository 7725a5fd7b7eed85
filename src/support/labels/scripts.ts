/** The theme's words that its scripts write in the browser. Each script bundles them, so they are kept apart. */
export const SCRIPT_LABELS = {
  'code.copy': 'Copy',
  'code.copied': 'Copied',
  'code.selected': 'Selected',

  'demo.theme': "The library's theme",
  'demo.defaultTheme': 'Default theme',

  'filter.matches': '{count} of {total}',
}
