import { defineConfig } from 'sassfolio'
import { house } from './docs/house-plugin.mjs'

export default defineConfig({
  src: 'scss',
  title: 'Harbour UI',
  accent: '#0b6e8a',
  logo: 'docs/logo.svg',
  headerLinks: [{ text: 'Changelog', href: 'https://example.com/harbour/changelog' }],
  editUrl: 'https://example.com/harbour/edit/main',
  labels: { 'nav.overview': 'Start here' },
  components: { Header: './docs/Header.astro' },
  plugins: [house],
})
