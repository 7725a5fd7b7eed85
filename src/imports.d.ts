/** A browser script or stylesheet with all that it imports, minified. See scripts/browser-bundle.mjs. */
declare module '*?bundle' {
  const text: string
  export default text
}

declare module '*.astro' {
  const component: import('astro/runtime/server/index.js').AstroComponentFactory
  export default component
}
