export { applyUrlMap } from '../sass/css-urls.ts'
