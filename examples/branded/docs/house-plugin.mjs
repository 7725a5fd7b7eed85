/** @type {import('sassfolio').Plugin} */
export const house = {
  name: 'house',

  // Reads comments such as `// Purpose: Styles a button.`
  dialects: [
    {
      name: 'purpose',
      matches: ({ lines }) => lines[0].startsWith('Purpose:'),
      read: ({ lines }) => ({ description: lines.join('\n').replace('Purpose:', '').trim() }),
    },
  ],

  rules: [
    {
      code: 'prefix',
      check: ({ items }) =>
        items
          .filter(({ kind, name }) => kind === 'mixin' && !name.startsWith('hb-'))
          .map(({ name, file, line }) => ({ message: `The mixin ${name} lacks the prefix hb-.`, file, line })),
    },
  ],

  // Each line of a .snippets file is one demo.
  demoSources: [
    {
      name: 'snippets',
      extensions: ['.snippets'],
      read: ({ text }) => text.split('\n').flatMap((html, index) => (html ? { html, line: index + 1 } : [])),
    },
  ],

  transformLibrary(library) {
    library.items = library.items.filter(({ name }) => !name.includes('experimental'))
  },
}
