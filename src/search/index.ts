export { searchFeature } from './feature.ts'
export { fullTextFiles } from './full-text.ts'
