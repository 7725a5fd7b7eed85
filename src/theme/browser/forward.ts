import { currentFragment } from './fragment.ts'

// A refresh would do, except that it drops the fragment.
const { href = '', fragments = '{}' } = document.currentScript?.dataset ?? {}
const renamed = new Map<string, string>(Object.entries(JSON.parse(fragments)))
const fragment = currentFragment()
// A map's entries follow the map.
const [map = ''] = fragment.split('--')
const entry = renamed.get(map)?.concat(encodeURIComponent(fragment.slice(map.length)))
location.replace(renamed.get(fragment) ?? entry ?? href + location.search + location.hash)
