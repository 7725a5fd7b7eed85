import { expect, test } from 'vitest'
import { optionsFor, project } from '../helpers/project.ts'
import { rootProperties } from '../helpers/root-properties.ts'

test('follows var() as Chromium does, through fallbacks, cycles and the cascade', async () => {
  const folder = project({
    'src/main.scss': `
      @layer base { :root { --layered: inside; --forced: inside !important; } }
      :root {
        --layered: outside; --forced: outside !important; --specific: root; --later: first; --loud: kept !important;
        --plain: 1px; --empty: ; --nothing: initial;
        --fallback: var(--missing, var(--also-missing, 2px 3px));
        --commas: var(--missing, a, b);
        --empty-fallback: a var(--missing,) b;
        --reads-empty: a var(--empty, unused) b;
        --reads-nothing: var(--nothing, used);
        --unused-fallback: var(--plain, 9px);
        --broken: 1px var(--missing);
        --after-broken: var(--broken, rescued);
        --self: var(--self, no);
        --one: var(--two, no); --two: var(--one, no);
        --beside-cycle: var(--one, yes);
        --nested: calc(var(--plain) * max(var(--plain), 2px));
        --Case: upper; --case: lower; --cases: VAR(--Case) var( --case );
      }
      html { --specific: html; --only-html: yes; }
      :where(:root) { --specific: where; --only-where: yes; }
      :root, .other { --later: second; --loud: lost; }
      :root:not(.dark) { --excepted: yes; }
      @media (prefers-color-scheme: dark) { :root { --plain: 5px; --only-dark: yes; } }
      @media print { :root { --plain: 6px; } }
      @supports (color: red) { :root { --supported: yes; } }
      :root.dark, .card { --plain: 7px; --scoped: yes; }`,
  })
  const { ours, chromium } = await rootProperties(optionsFor(folder))
  expect(chromium).toMatchObject({ '--beside-cycle': 'yes', '--layered': 'outside', '--forced': 'inside' })
  expect(ours).toEqual(chromium)
})
