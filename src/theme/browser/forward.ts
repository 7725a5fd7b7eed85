import { currentFragment } from './fragment.ts'

// A refresh would do, except that it drops the fragment.
const { href = '', fragments = '{}' } = document.currentScript?.dataset ?? {}
const renamed = new Map<string, string>(Object.entries(JSON.parse(fragments)))
location.replace(renamed.get(currentFragment()) ?? href + location.search + location.hash)
