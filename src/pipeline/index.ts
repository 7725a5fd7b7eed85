export { analyze } from './analyze.ts'
export { buildSite } from './build.ts'
