import { defineConfig, parse } from '@terrazzo/parser'

/** The tokens by id, with their aliases followed. Throws where the document breaks the format's rules. */
export async function readWithTerrazzo(text) {
  const cwd = new URL('file:///')
  const config = defineConfig({}, { cwd })
  const { tokens } = await parse([{ filename: new URL('tokens.json', cwd), src: text }], { config })
  return tokens
}
