/** The theme's words that its scripts write in the browser. Each script bundles them, so they are kept apart. */
export const SCRIPT_LABELS = {
  'code.copy': 'Copy',
  'code.copied': 'Copied',
  'code.selected': 'Selected',

  'filter.matches': '{count} of {total}',
}
