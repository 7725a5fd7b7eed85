/** A browser script or stylesheet with all that it imports, minified. See scripts/loaders.mjs. */
declare module '*?bundle' {
  const text: string
  export default text
}

/** As `?bundle`, but functions and classes keep their names, which Sass needs when it runs in a browser. */
declare module '*?bundle-keep-names' {
  const text: string
  export default text
}

declare module '*.astro' {
  const component: import('astro/runtime/server/index.js').AstroComponentFactory
  export default component
}

/** A file's text. */
declare module '*?raw' {
  const text: string
  export default text
}

/** What the components in astro/embed/ import. See astro/embed-bridge.ts. */
declare module 'virtual:sassfolio/embed' {
  export function render(request: import('./theme/embed.ts').EmbedRequest): Promise<string>
}
