export { cleanSite } from './clean.ts'
export { checkOutputFolder } from './folder.ts'
export { writeSite } from './write.ts'
