/** A browser script or stylesheet with all that it imports, minified. See scripts/browser-bundle.mjs. */
declare module '*?bundle' {
  const text: string
  export default text
}

declare module '*.astro' {
  const component: import('./theme/runtime.ts').Component
  export default component
}

/** A file's text. */
declare module '*?raw' {
  const text: string
  export default text
}

interface ImportMeta {
  /** Vite's import of many files, here only for their text. */
  glob(pattern: string, options: { query: '?raw'; import: 'default'; eager: true }): Record<string, string>
}
