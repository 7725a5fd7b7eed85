import { toJsonSchema } from '@valibot/to-json-schema'
import ts from 'typescript'
import { importSource } from './import-source.mjs'

const CONFIG_TYPE = 'src/config/config.ts'

const CONVERSION = {
  typeMode: 'output',
  errorMode: 'ignore',
  // The converter copies the keys of `v.metadata` into the schema. This one says that a list may be its only member.
  overrideAction({ jsonSchema: { orOnlyMember, ...list } }) {
    return orOnlyMember ? { anyOf: [list.items, list] } : undefined
  },
}

/** Gives each property the comment of its field in `type`, so that an option is described in one place. */
function describe(schema, type, checker) {
  const choices = type.isUnion() ? type.types : [type]
  for (const each of schema.anyOf ?? []) describe(each, type, checker)
  const list = choices.find((choice) => checker.isArrayType(choice))
  if (list && schema.items) describe(schema.items, checker.getTypeArguments(list)[0], checker)
  for (const [name, property] of Object.entries(schema.properties ?? {})) {
    const field = choices.map((choice) => checker.getPropertyOfType(choice, name)).find(Boolean)
    if (!field) continue
    const comment = ts.displayPartsToString(field.getDocumentationComment(checker))
    if (comment) property.description = comment.replaceAll('\n', ' ')
    describe(property, checker.getTypeOfSymbol(field), checker)
  }
}

/** The JSON Schema of the config, made from the schema that validates it. */
export async function configJsonSchema() {
  const { configSchema } = await importSource('src/config/schema.ts')
  const schema = toJsonSchema(configSchema, CONVERSION)
  const program = ts.createProgram([CONFIG_TYPE], { lib: ['lib.es5.d.ts'], types: [], strict: true })
  const checker = program.getTypeChecker()
  const exported = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(CONFIG_TYPE)))
  describe(schema, checker.getDeclaredTypeOfSymbol(exported.find(({ name }) => name === 'Config')), checker)
  // Editors take comments only where the schema allows them.
  return { title: 'Sassfolio config', allowComments: true, ...schema }
}
