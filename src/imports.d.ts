/** A browser script or stylesheet with all that it imports, minified. See scripts/loaders.mjs. */
declare module '*?bundle' {
  const text: string
  export default text
}

/** As `?bundle`, for the one script that holds Sass, which needs its functions and classes to keep their names. */
declare module '*?bundle-sass' {
  const content: string | Uint8Array
  export default content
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

/** Its published types are for an older markdown-it. */
declare module 'markdown-it-emoji' {
  export function full(markdown: import('markdown-it').MarkdownIt, options: { shortcuts: object }): void
}
